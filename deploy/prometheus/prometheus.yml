global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files:
  - rules.yml

scrape_configs:
  - job_name: seismic
    # A scaled service's name resolves to all of its containers.
    dns_sd_configs:
      - names: [gateway, hazard, local-mechanisms, pushover, screening, reporting]
        type: A
        port: 9464
