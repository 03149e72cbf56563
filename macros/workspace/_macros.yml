macros:
  - name: setting
    description: A setting's value, from `--vars`, else from `idou.yml`, else its default.
    arguments:
      - {name: name, type: string, description: "The setting, such as `census_month`."}
  - name: declared_settings
    description: Every subject's settings, each with its default and the values that it may take.
  - name: load_inputs
    description: >-
      The first hook of `dbt run` and `dbt build`. It checks the settings, and loads `data/` and the seeds. On a fault no
      model runs.
  - name: load_seed
    description: The statements that make a seed's table anew. A column with no declared type gets the narrowest that fits.
  - name: publish
    description: The last hook. It stamps what was built, and writes `idou.duckdb` if every mart is then current.
  - name: workspace_step
    description: Hands a hook's step to the plugin in `idou/warehouse/plugin.py`, and returns it with the answers.
  - name: forget_history
    description: Drops the incremental models and snapshots that are about to be built.
  - name: generate_schema_name
    description: A model's schema is the one that its config names, with no prefix. Those in `main` are published.
  - name: start_in_place
    description: Drops a model's table or view, and with it its stamp, and runs its pre-hooks.
  - name: finish_in_place
    description: Runs a model's post-hooks, and commits.
