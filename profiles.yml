# dbt finds this file because it lies beside dbt_project.yml. Paths are relative to the workspace,
# which is the working directory.
idou:
  target: local
  outputs:
    local:
      type: duckdb
      path: .idou/build.duckdb
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        # Keeps a build of municipal size under 4 GB in all. `memory_limit` in idou.yml replaces it.
        memory_limit: 2500MB
      plugins:
        - module: python_udfs.plugin
          alias: functions
        - module: idou.warehouse.plugin
          alias: workspace
