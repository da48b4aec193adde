models:
  - name: era_grantee_funnel
    description: >-
      One row per aggregation and threshold of step 6: how many grantees fail it, of those that passed the thresholds
      before it. These are the numbers of the method's flowcharts. With era_scope own, no grantee is removed.
    constraints:
      - {type: primary_key, columns: [aggregation, step_order]}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: step_order, data_type: integer, description: "The order of the step, from 1. Unit: rank."}
      - name: step
        data_type: varchar
        description: >-
          What is true of the grantees that are left, in the method's words.
      - {name: grantees_removed, data_type: bigint, description: "The number of grantees that leave at this step."}
      - {name: grantees_left, data_type: bigint, description: "The number of grantees that are left after this step."}

unit_tests:
  - name: a_grantee_leaves_at_the_first_threshold_that_it_fails
    model: era_grantee_funnel
    given:
      - input: ref('era_verdicts')
        format: csv
        rows: |
          aggregation,passes_coverage,passes_quality,passes_spending,is_included
          m,false,false,false,false
          m,true,false,false,false
          m,true,true,true,false
          m,true,true,true,true
    expect:
      format: csv
      rows: |
        step_order,grantees_removed,grantees_left
        1,0,4
        2,1,3
        3,1,2
        4,0,2
        5,1,1
