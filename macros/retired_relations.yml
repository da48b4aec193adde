macros:
  - name: drop_retired_relations
    description: >
      Drops what an earlier run built and the project no longer has in that place: models that were removed, renamed
      or moved. A relation that dbt did not build is left alone.
