# One more worker for each four messages in either of a service's queues. One always runs, since a worker makes its own queues.
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: broker
spec:
  secretTargetRef:
    - {parameter: host, name: seismic, key: SEISMIC_BROKER}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: local-mechanisms
spec:
  scaleTargetRef: {name: local-mechanisms}
  minReplicaCount: 1
  maxReplicaCount: 8
  triggers:
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-local-mechanisms}
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-local-mechanisms-bulk}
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
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-pushover}
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-pushover-bulk}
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
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-screening}
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-screening-bulk}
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
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-reporting}
    - type: rabbitmq
      authenticationRef: {name: broker}
      metadata: {protocol: amqp, mode: QueueLength, value: "4", queueName: seismic-reporting-bulk}
