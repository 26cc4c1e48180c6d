# Needs KEDA, and a Secret named seismic: see docs/running/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: seismic
resources:
  - servers.yaml
  - gateway.yaml
  - hazard.yaml
  - workers.yaml
  - scaling.yaml
  - disruption.yaml
  - network.yaml
configMapGenerator:
  - name: seismic
    literals:
      - SEISMIC_GATEWAY_ADDRESS=http://gateway:50051
      - SEISMIC_HAZARD_ADDRESS=http://hazard:50052
  - name: broker
    files: [rabbitmq.conf]
images:
  - name: seismic-platform
    newTag: 0.2.0
