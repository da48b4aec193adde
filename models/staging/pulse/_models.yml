models:
  - name: stg_pulse__replicates
    description: >
      One row per respondent and week that has replicate weights, with the 80 weights as a list.

  - name: stg_pulse__responses
    description: >
      One row per respondent and week, typed. A respondent who is in two files is taken from the first.
