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
