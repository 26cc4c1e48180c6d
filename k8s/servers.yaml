# Single servers, to begin with. Leave this file out to use managed or replicated ones.
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: broker
spec:
  serviceName: broker
  selector:
    matchLabels: {app: broker}
  template:
    metadata:
      labels: {app: broker}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 999, fsGroup: 999, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: broker
          image: rabbitmq:4.4
          env:
            - {name: RABBITMQ_DEFAULT_USER, value: seismic}
            - {name: RABBITMQ_DEFAULT_PASS, valueFrom: {secretKeyRef: {name: seismic, key: BROKER_PASSWORD}}}
          ports:
            - {name: broker, containerPort: 5672}
          startupProbe: {tcpSocket: {port: broker}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {tcpSocket: {port: broker}, failureThreshold: 6}
          readinessProbe: {tcpSocket: {port: broker}}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 2Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/rabbitmq}
            - {name: settings, mountPath: /etc/rabbitmq/conf.d/20-seismic.conf, subPath: rabbitmq.conf}
      volumes:
        - {name: settings, configMap: {name: broker}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources: {requests: {storage: 10Gi}}
---
apiVersion: v1
kind: Service
metadata:
  name: broker
spec:
  selector: {app: broker}
  ports:
    - {name: broker, port: 5672}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: database
spec:
  serviceName: database
  selector:
    matchLabels: {app: database}
  template:
    metadata:
      labels: {app: database}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: {runAsNonRoot: true, runAsUser: 999, fsGroup: 999, fsGroupChangePolicy: OnRootMismatch}
      containers:
        - name: database
          image: postgres:15
          args: [-c, default_toast_compression=lz4]
          env:
            - {name: PGDATA, value: /var/lib/postgresql/data/cluster}
            - {name: POSTGRES_USER, value: seismic}
            - {name: POSTGRES_PASSWORD, valueFrom: {secretKeyRef: {name: seismic, key: DATABASE_PASSWORD}}}
          ports:
            - {name: database, containerPort: 5432}
          startupProbe: {tcpSocket: {port: database}, periodSeconds: 2, failureThreshold: 300}
          livenessProbe: {tcpSocket: {port: database}, failureThreshold: 6}
          readinessProbe: {exec: {command: [pg_isready, --host, 127.0.0.1, --username, seismic]}}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 2Gi}
          volumeMounts:
            - {name: data, mountPath: /var/lib/postgresql/data}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources: {requests: {storage: 50Gi}}
---
apiVersion: v1
kind: Service
metadata:
  name: database
spec:
  selector: {app: database}
  ports:
    - {name: database, port: 5432}
