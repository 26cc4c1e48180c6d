# Draining nodes takes one pod of a service at a time. Hazard, the broker and the database run as single pods and have
# no budget: one could only stop every drain.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: gateway}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: local-mechanisms
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: local-mechanisms}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: pushover
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: pushover}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: screening
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: screening}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: reporting
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app: reporting}
