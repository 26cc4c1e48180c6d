# A worker for each running task, or for each four that wait, whichever gives more. The counts are the Gateway's: the
# broker's queue length leaves out the tasks that run, and those that wait in the database for their turn.
# One worker always runs, since a worker makes its own queues.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: local-mechanisms
spec:
  scaleTargetRef: {name: local-mechanisms}
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: metrics-api
      name: running
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_running{service="local-mechanisms"}
        targetValue: "1"
    - type: metrics-api
      name: waiting
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_waiting{service="local-mechanisms"}
        targetValue: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: pushover
spec:
  scaleTargetRef: {name: pushover}
  minReplicaCount: 1
  maxReplicaCount: 32
  triggers:
    - type: metrics-api
      name: running
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_running{service="pushover"}
        targetValue: "1"
    - type: metrics-api
      name: waiting
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_waiting{service="pushover"}
        targetValue: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: screening
spec:
  scaleTargetRef: {name: screening}
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: metrics-api
      name: running
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_running{service="screening"}
        targetValue: "1"
    - type: metrics-api
      name: waiting
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_waiting{service="screening"}
        targetValue: "4"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: reporting
spec:
  scaleTargetRef: {name: reporting}
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: metrics-api
      name: running
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_running{service="reporting"}
        targetValue: "1"
    - type: metrics-api
      name: waiting
      metadata:
        url: http://gateway-operations.seismic.svc:9464/metrics
        format: prometheus
        valueLocation: seismic_tasks_waiting{service="reporting"}
        targetValue: "4"
