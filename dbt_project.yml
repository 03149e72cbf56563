name: idou
profile: idou
require-dbt-version: [">=1.11.0", "<1.12.0"]

# `idou build` puts a workspace's own models in a package of their own, and points this at it.
packages-install-path: "{{ env_var('IDOU_PACKAGES', 'dbt_packages') }}"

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
    # The fast loader pastes the file's path into SQL, and fails where it has a quote in it.
    +fast: false

models:
  idou:
    +materialized: table
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
    quality:
      +schema: intermediate
      +materialized: ephemeral
    marts:
      +contract: {enforced: true}
