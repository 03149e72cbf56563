name: idou
version: "0.1.0"
profile: idou
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false
  skip_nodes_if_on_run_start_fails: true

on-run-start:
  - "{{ load_inputs() }}"
on-run-end:
  - "{{ publish(results) }}"

seeds:
  idou:
    +schema: seeds

models:
  idou:
    +materialized: table
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
    marts:
      +contract: {enforced: true}
