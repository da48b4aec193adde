models:
  - name: era_grantee_verdicts
    description: >-
      One row per aggregation and grantee, saying whether the grantee passes the four thresholds of step 6, and why.
      Failing means that its data could not be used, not that it spent little.
    constraints:
      - {type: primary_key, columns: [aggregation, grantee_id]}
    data_tests:
      - unique_key: {arguments: {columns: [aggregation, grantee_id]}}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: era2_vintage, data_type: varchar, description: "The ERA2 PHPDF that was chosen for the grantee."}
      - name: passes_coverage
        data_type: boolean
        description: "True when the grantee submitted data for every program that it took part in."
      - name: passes_quality
        data_type: boolean
        description: >-
          True when, in every program, enough of the grantee's rows pass the row checks (the variable quality
          threshold).
      - name: passes_spending
        data_type: boolean
        description: "True when the grantee meets the spending completeness threshold in every program."
      - name: passes_geography
        data_type: boolean
        description: >-
          False when the grantee significantly overlaps grantees that fail one of the other three thresholds.
      - name: is_included
        data_type: boolean
        description: >-
          True when the grantee passes all four thresholds. In a build of your own payments (era_scope: own), every
          grantee is included.
        constraints: [{type: not_null}]
      - name: uses_released_metrics
        data_type: boolean
        description: >-
          True when the grantee was judged, in at least one program, by the measures that the method's authors released,
          because that PHPDF is not loaded.
      - name: reason
        data_type: varchar
        description: "Why the grantee is included or not, in plain words."
        constraints: [{type: not_null}]
