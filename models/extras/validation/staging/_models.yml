models:
  - name: stg_cfpb__cells
    description: >
      One row per file, area and month of CFPB's delinquency rates, with its values parsed.

  - name: stg_cfpb__files
    description: >
      One row per CFPB file, saying whether it counts mortgages 30 to 89 days late, or 90 or more. The header does not
      say, so we judge by how its figures moved after 2008, and failing that by its name.

  - name: stg_cfpb__delinquency
    description: One row per county and month, with both of CFPB's measures, each from the newest release that has it.

  - name: stg_eviction_lab__rows
    description: >
      One row per row of the Eviction Lab's files, with its values parsed and the name of the first column that could
      not be read.

  - name: stg_eviction_lab__counties
    description: One row per county and year, with the Eviction Lab's counts and their rates.
