models:
  - name: era_county_total
    description: >-
      One row per county, with the ERA dollars paid and the number of addresses assisted. Suppressed figures are NULL.
      If no payments are loaded, the table shows the figures that the method's authors released, and the column origin
      says so.
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    data_tests:
      - every_row:
          name: era_county_total_has_no_small_cell
          arguments:
            condition: "if(is_suppressed, sum_assistance_amount is null and unique_assisted_addresses is null, coalesce(unique_assisted_addresses >= {{ var('era_min_addresses') }}, false))"
      - unique_key: {arguments: {columns: [county_geoid]}}
    columns:
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: sum_assistance_amount, data_type: "decimal(18,2)", description: "{{ doc('sum_assistance_amount') }}"}
      - {name: unique_assisted_addresses, data_type: bigint, description: "{{ doc('unique_assisted_addresses') }}"}
      - {name: is_suppressed, data_type: boolean, description: "{{ doc('is_suppressed') }}"}
      - {name: origin, data_type: varchar, description: "{{ doc('era_origin') }}"}
      - {name: is_incomplete, data_type: boolean, description: "{{ doc('era_is_incomplete') }}"}
      - {name: incomplete_reason, data_type: varchar, description: "{{ doc('era_incomplete_reason') }}"}
