# Every Gateway reports the same gauges, so they are taken with max, not sum.
groups:
  - name: seismic
    rules:
      - alert: SeismicNoGateway
        expr: absent(seismic_jobs_open)
        for: 2m
        labels: {severity: critical}
        annotations: {summary: No Gateway is up with its database.}
      - alert: SeismicHazardDown
        expr: min(seismic_dependency_up{dependency="hazard"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "A Gateway cannot reach the Hazard service, and accepts no building."}
      - alert: SeismicBrokerDown
        expr: min(seismic_dependency_up{dependency="broker"}) == 0
        for: 2m
        labels: {severity: critical}
        annotations: {summary: "A Gateway cannot reach the broker, so jobs wait."}
      - alert: SeismicRequestsFailing
        expr: >-
          sum(rate(seismic_request_duration_seconds_count{outcome="failed"}[5m]))
          > 0.05 * sum(rate(seismic_request_duration_seconds_count[5m]))
        for: 5m
        labels: {severity: warning}
        annotations: {summary: Over a twentieth of the requests fail by the platform's fault.}
      # Four fifths of the 50 GiB that k8s/servers.yaml claims: change the two together.
      - alert: SeismicDatabaseLarge
        expr: max(seismic_database_size_bytes) > 40 * 2^30
        for: 15m
        labels: {severity: warning}
        annotations: {summary: "The job database is over 40 GiB: delete jobs, or give it more room."}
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
