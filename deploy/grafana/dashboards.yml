apiVersion: 1
providers:
  - {name: Seismic Platform, type: file, options: {path: /etc/grafana/dashboards}}
