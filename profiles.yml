housing_warehouse:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('HOUSING_OUT', 'warehouse') }}/private/working.duckdb"
      threads: "{{ (1 if env_var('HOUSING_THREADS', '') == '1' else 2) | as_number }}"
      # Applies the memory, thread and spill settings, and stops if nothing is loaded.
      plugins:
        - module: housing_warehouse.build.dbt_plugin
