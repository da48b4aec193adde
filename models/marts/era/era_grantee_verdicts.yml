models:
  - name: era_grantee_verdicts
    description: "One row per aggregation and grantee: whether it passes the four thresholds, and why."
    constraints:
      - {type: primary_key, columns: [aggregation, grantee_id]}
    data_tests:
      - unique_key: {arguments: {columns: [aggregation, grantee_id]}}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: era2_vintage, data_type: varchar, description: "The ERA2 vintage that is used for it."}
      - name: passes_coverage
        data_type: boolean
        description: "It submitted payments for each program that it took part in."
      - name: passes_quality
        data_type: boolean
        description: "Enough of its rows pass the row checks, in each program."
      - {name: passes_spending, data_type: boolean, description: "Its spending is complete, in each program."}
      - {name: passes_geography, data_type: boolean, description: "It does not overlap failing grantees too much."}
      - name: is_included
        data_type: boolean
        description: "It passes all four thresholds, or era_scope is own."
        constraints: [{type: not_null}]
      - name: uses_released_metrics
        data_type: boolean
        description: "The authors' released metrics stand in for some of its payments."
      - name: reason
        data_type: varchar
        description: "Why it is included or not, in plain words."
        constraints: [{type: not_null}]
