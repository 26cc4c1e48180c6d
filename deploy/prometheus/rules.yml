# Every Gateway reports the same gauges, so they are taken with max, not sum.
groups:
  - name: seismic
    rules:
      - alert: SeismicNoGateway
        expr: absent(seismic_jobs_open)
        for: 2m
        labels: {severity: critical}
        annotations: {summary: No Gateway is up with its database.}
      - alert: SeismicNoWorker
        expr: max by (service) (seismic_tasks_waiting) > 0 and max by (service) (seismic_workers) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "Tasks wait for {{ $labels.service }}, which has no worker."}
      - alert: SeismicBacklog
        expr: max by (service) (seismic_tasks_waiting) > 100 * max by (service) (seismic_workers)
        for: 30m
        labels: {severity: warning}
        annotations: {summary: "Over 100 tasks wait for each {{ $labels.service }} worker."}
      - alert: SeismicJobsFailing
        expr: sum(increase(seismic_jobs_ended_total{state="failed"}[15m])) > 3 and sum(increase(seismic_jobs_ended_total{state="failed"}[15m])) > 0.1 * sum(increase(seismic_jobs_ended_total[15m]))
        labels: {severity: warning}
        annotations: {summary: Over a tenth of the jobs fail.}
      - alert: SeismicTasksLost
        expr: sum(increase(seismic_tasks_lost_total[15m])) > 0
        labels: {severity: warning}
        annotations: {summary: Tasks vanished from the broker and were sent again.}
