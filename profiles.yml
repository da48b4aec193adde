housing_warehouse:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('HOUSING_OUT', '') or 'warehouse' }}/private/working.duckdb"
      threads: "{{ (1 if env_var('HOUSING_THREADS', '') == '1' else 2) | as_number }}"
      # Loads the folders in HOUSING_DATA, else uses what is loaded, else loads the synthetic demo.
      # It also takes the command's lock, and applies its memory, thread and spill settings.
      plugins:
        - module: housing_warehouse.build.dbt_plugin
