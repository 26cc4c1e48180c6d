rule_files: [rules.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'seismic_jobs_open', values: 1x10}
      - {series: 'seismic_tasks_waiting{service="pushover"}', values: 4x10}
      - {series: 'seismic_workers{service="pushover"}', values: 1 1 1 1 0 0 0 0 0 0}
    alert_rule_test:
      - {eval_time: 3m, alertname: SeismicNoWorker, exp_alerts: []}
      - {eval_time: 8m, alertname: SeismicNoGateway, exp_alerts: []}
      - eval_time: 8m
        alertname: SeismicNoWorker
        exp_alerts:
          - exp_labels: {severity: critical, service: pushover}
            exp_annotations: {summary: "Tasks wait for pushover, which has no worker."}
  - interval: 1m
    input_series:
      - {series: 'seismic_dependency_up{dependency="hazard", instance="a"}', values: 1x20}
      - {series: 'seismic_dependency_up{dependency="hazard", instance="b"}', values: 1 0 1 1 0 0 0 0 1x12}
      - {series: 'seismic_dependency_up{dependency="broker", instance="a"}', values: 1x9 0x10}
    alert_rule_test:
      - {eval_time: 1m, alertname: SeismicHazardDown, exp_alerts: []}
      - {eval_time: 7m, alertname: SeismicBrokerDown, exp_alerts: []}
      - eval_time: 7m
        alertname: SeismicHazardDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "A Gateway cannot reach the Hazard service, and accepts no building."}
      - {eval_time: 15m, alertname: SeismicHazardDown, exp_alerts: []}
      - eval_time: 15m
        alertname: SeismicBrokerDown
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations: {summary: "A Gateway cannot reach the broker, so jobs wait."}
  - interval: 1m
    input_series:
      - {series: 'seismic_request_duration_seconds_count{outcome="ok"}', values: 0+50x40}
      - {series: 'seismic_request_duration_seconds_count{outcome="refused"}', values: 0+50x40}
      - {series: 'seismic_request_duration_seconds_count{outcome="failed"}', values: 0+1x19 20+10x20}
      # 30 GiB, and then 41 GiB.
      - {series: 'seismic_database_size_bytes', values: 32212254720x19 44023414784x20}
    alert_rule_test:
      - {eval_time: 19m, alertname: SeismicRequestsFailing, exp_alerts: []}
      - {eval_time: 19m, alertname: SeismicDatabaseLarge, exp_alerts: []}
      - eval_time: 39m
        alertname: SeismicRequestsFailing
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: Over a twentieth of the requests fail by the platform's fault.}
      - eval_time: 39m
        alertname: SeismicDatabaseLarge
        exp_alerts:
          - exp_labels: {severity: warning}
            exp_annotations: {summary: "The job database is over 40 GiB: delete jobs, or give it more room."}
