models:
  - name: era_county_payee_type
    description: >-
      One row per county and type of payee, for the counties whose total is published. Categories with too few addresses
      or homes are combined in a row named pooled. The table is empty unless payments are loaded. This breakdown is
      ours, and no part of the published method.
    constraints:
      - {type: primary_key, columns: [county_geoid, payee_type]}
    data_tests:
      - is_safe_breakdown: {arguments: {category: payee_type}}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - name: payee_type
        data_type: varchar
        description: "Who was paid, or pooled for small, missing and unknown types."
      - {name: sum_assistance_amount, data_type: "decimal(18,2)", description: "{{ doc('breakdown_amount') }}"}
      - {name: unique_assisted_addresses, data_type: bigint, description: "{{ doc('breakdown_addresses') }}"}
      - {name: is_incomplete, data_type: boolean, description: "{{ doc('era_is_incomplete') }}"}
      - {name: incomplete_reason, data_type: varchar, description: "{{ doc('era_incomplete_reason') }}"}
