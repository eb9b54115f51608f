# Scrapes a site's monitors, so that `mullion health` and `mullion rollout` can add them up with --prometheus.
#
#   prometheus --config.file=prometheus.yml
global:
  # A verdict comes this much later than it would from one monitor.
  scrape_interval: 15s

scrape_configs:
  - job_name: mullion
    static_configs:
      # Each monitor's admin port. A monitor must keep its address for as long as it keeps its data file:
      # under a new address, the counts in that file would be added a second time.
      # On another machine, it needs --admin-host, and --admin-name if it is named here by other than its IP address.
      - targets: ['127.0.0.1:9464', '127.0.0.1:9465']
