apiVersion: apps/v1
kind: Deployment
metadata:
  name: gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app: gateway}
  template:
    metadata:
      labels: {app: gateway}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: gateway
          image: seismic-platform
          command: [dotnet, Seismic.Gateway.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_BROKER, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_BROKER}}}
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
            - {name: SEISMIC_DATABASE, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_DATABASE}}}
            - {name: SEISMIC_ADMIN_KEY, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_ADMIN_KEY}}}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: http, containerPort: 8080}
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 4Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
---
apiVersion: v1
kind: Service
metadata:
  name: gateway
spec:
  selector: {app: gateway}
  ports:
    - {name: grpc, port: 50051}
    - {name: http, port: 8080}
---
# For KEDA. It is apart from the API's Service, so that publishing that one does not publish the metrics.
apiVersion: v1
kind: Service
metadata:
  name: gateway-operations
spec:
  selector: {app: gateway}
  ports:
    - {name: operations, port: 9464}
