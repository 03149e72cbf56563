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

models:
  idou:
    +materialized: table
    staging:
      +schema: staging
      +materialized: view
      # A model is tagged with the subject of its folder.
      <<: &subjects
        core: {+tags: core}
        indicators: {+tags: indicators}
        net_migration: {+tags: net_migration}
        estimates: {+tags: estimates}
        projections: {+tags: projections}
    intermediate:
      +schema: intermediate
      <<: *subjects
      flows: {+tags: indicators}
      summable: {+tags: summable}
    quality:
      +schema: intermediate
      +materialized: ephemeral
      +tags: quality
      <<: *subjects
      summable: {+tags: summable}
    marts:
      +contract: {enforced: true}
      <<: *subjects
      summable: {+tags: summable}
      quality: {+tags: quality}
