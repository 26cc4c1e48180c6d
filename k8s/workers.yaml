# KEDA sets the number of replicas: see scaling.yaml.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: local-mechanisms
spec:
  selector:
    matchLabels: {app: local-mechanisms}
  template:
    metadata:
      labels: {app: local-mechanisms}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: local-mechanisms
          image: seismic-platform
          command: [dotnet, Seismic.LocalMechanisms.Service.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_BROKER, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_BROKER}}}
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
          ports:
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "1", memory: 1Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: pushover
spec:
  selector:
    matchLabels: {app: pushover}
  template:
    metadata:
      labels: {app: pushover}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: pushover
          image: seismic-platform
          command: [dotnet, Seismic.Pushover.Service.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_BROKER, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_BROKER}}}
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
          ports:
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "1", memory: 3Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: screening
spec:
  selector:
    matchLabels: {app: screening}
  template:
    metadata:
      labels: {app: screening}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: screening
          image: seismic-platform
          command: [dotnet, Seismic.Screening.Service.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_BROKER, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_BROKER}}}
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
          ports:
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "1", memory: 1Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: reporting
spec:
  selector:
    matchLabels: {app: reporting}
  template:
    metadata:
      labels: {app: reporting}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9464"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 1654, fsGroup: 1654, seccompProfile: {type: RuntimeDefault}}
      containers:
        - name: reporting
          image: seismic-platform
          command: [dotnet, Seismic.Reporting.Service.dll]
          envFrom:
            - configMapRef: {name: seismic}
          env:
            - {name: SEISMIC_BROKER, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_BROKER}}}
            - {name: SEISMIC_SERVICE_TOKEN, valueFrom: {secretKeyRef: {name: seismic, key: SEISMIC_SERVICE_TOKEN}}}
          ports:
            - {name: operations, containerPort: 9464}
          startupProbe: {httpGet: {path: /healthz, port: operations}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {httpGet: {path: /healthz, port: operations}, timeoutSeconds: 10, failureThreshold: 6}
          readinessProbe: {httpGet: {path: /readyz, port: operations}, timeoutSeconds: 10}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {cpu: "1", memory: 3Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true, capabilities: {drop: [ALL]}}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
      volumes:
        - {name: scratch, emptyDir: {}}
