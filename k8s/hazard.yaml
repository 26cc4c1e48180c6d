apiVersion: apps/v1
kind: Deployment
metadata:
  name: hazard
spec:
  # More replicas need a volume that they can share.
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels: {app: hazard}
  template:
    metadata:
      labels: {app: hazard}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: hazard
          image: seismic-platform
          command: [dotnet, Seismic.Hazard.Service.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
          ports:
            - {name: grpc, containerPort: 50052}
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: 250m, memory: 256Mi}
            limits: {cpu: "2", memory: 1Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: tables, mountPath: /data}
      volumes:
        - {name: scratch, emptyDir: {}}
        - {name: tables, persistentVolumeClaim: {claimName: hazard}}
---
apiVersion: v1
kind: Service
metadata:
  name: hazard
spec:
  selector: {app: hazard}
  ports:
    - {name: grpc, port: 50052}
---
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  name: hazard
spec:
  accessModes: [ReadWriteOnce]
  resources: {requests: {storage: 1Gi}}
