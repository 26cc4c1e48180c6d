# The whole platform. It needs the five secrets below, in the environment or in .env: see docs/running/deployment.md.
#   docker compose up --build --scale pushover=4

x-environment: &environment
  SEISMIC_BROKER: amqp://seismic:${BROKER_PASSWORD:?set BROKER_PASSWORD, for example to the output of openssl rand -hex 32}@broker:5672/
  SEISMIC_SERVICE_TOKEN: ${SEISMIC_SERVICE_TOKEN:?set SEISMIC_SERVICE_TOKEN, for example to the output of openssl rand -hex 32}
  SEISMIC_GATEWAY_ADDRESS: http://gateway:50051
  SEISMIC_HAZARD_ADDRESS: http://hazard:50052
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}

x-service: &service
  image: seismic-platform
  # The gateway builds it for all. No registry has it.
  pull_policy: never
  restart: unless-stopped
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  environment: *environment

services:
  gateway:
    <<: *service
    build:
      context: .
      dockerfile: deploy/Dockerfile
    pull_policy: build
    command: [dotnet, Seismic.Gateway.dll]
    environment:
      <<: *environment
      SEISMIC_DATABASE: Host=database;Database=seismic;Username=seismic;Password=${DATABASE_PASSWORD:?set DATABASE_PASSWORD, for example to the output of openssl rand -hex 32}
      SEISMIC_ADMIN_KEY: ${SEISMIC_ADMIN_KEY:?set SEISMIC_ADMIN_KEY, for example to the output of openssl rand -hex 32}
    ports:
      - 127.0.0.1:50051:50051
      - 127.0.0.1:8080:8080

  hazard:
    <<: *service
    command: [dotnet, Seismic.Hazard.Service.dll]
    volumes: [hazard:/data]

  local-mechanisms:
    <<: *service
    command: [dotnet, Seismic.LocalMechanisms.Service.dll]

  pushover:
    <<: *service
    command: [dotnet, Seismic.Pushover.Service.dll]

  screening:
    <<: *service
    command: [dotnet, Seismic.Screening.Service.dll]

  reporting:
    <<: *service
    command: [dotnet, Seismic.Reporting.Service.dll]

  broker:
    image: rabbitmq:4.4
    # The node's data belongs to its host name.
    hostname: broker
    mem_limit: 2g
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: seismic
      RABBITMQ_DEFAULT_PASS: ${BROKER_PASSWORD:?set BROKER_PASSWORD, for example to the output of openssl rand -hex 32}
    volumes:
      - broker:/var/lib/rabbitmq
      - ./k8s/rabbitmq.conf:/etc/rabbitmq/conf.d/20-seismic.conf:ro

  database:
    image: postgres:15
    command: [-c, default_toast_compression=lz4]
    restart: unless-stopped
    environment:
      POSTGRES_USER: seismic
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?set DATABASE_PASSWORD, for example to the output of openssl rand -hex 32}
    volumes: [database:/var/lib/postgresql/data]

  prometheus:
    image: prom/prometheus:v2.53.0
    restart: unless-stopped
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:11.2.0
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set GRAFANA_PASSWORD, for example to the output of openssl rand -hex 32}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - ./deploy/grafana/datasources.yml:/etc/grafana/provisioning/datasources/seismic.yml:ro
      - ./deploy/grafana/dashboards.yml:/etc/grafana/provisioning/dashboards/seismic.yml:ro
      - ./deploy/grafana/seismic.json:/etc/grafana/dashboards/seismic.json:ro
    ports:
      - 127.0.0.1:3000:3000

volumes:
  broker:
  database:
  hazard:
  prometheus:
