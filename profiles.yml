# dbt finds this file because it lies beside dbt_project.yml. The plugin `workspace` puts the path
# under the workspace, wherever dbt is called from.
idou:
  target: local
  outputs:
    local:
      type: duckdb
      path: .idou/build.duckdb
      threads: 2
      config_options:
        autoinstall_known_extensions: false
        # Keeps a build of municipal size under 4 GB in all. More areas raise it, and idou.yml replaces it.
        memory_limit: 2500MB
        # Each checkpoint holds up the models, and writes the list of all tables anew.
        checkpoint_threshold: 256MB
        # Blocks are reused from one reserved range. Asking the system for each afresh costs a tenth of a build.
        block_allocator_memory: 2GB
      plugins:
        - module: python_udfs.plugin
          alias: functions
        - module: idou.warehouse.plugin
          alias: workspace
