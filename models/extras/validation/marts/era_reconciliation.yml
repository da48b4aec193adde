models:
  - name: era_reconciliation
    description: >
      One row per county and month, and per county total, with our figures beside those that the authors released. It is
      empty unless both are loaded, and is always empty when era_scope is own.
    data_tests:
      - unique_key: {arguments: {columns: [aggregation, county_geoid, month_of_payment]}}
    columns:
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - {name: county_geoid, data_type: varchar, description: "{{ doc('county_geoid') }}"}
      - {name: month_of_payment, data_type: date, description: "The month. NULL for a county total."}
      - {name: amount, data_type: "decimal(18,2)", description: "Our dollars."}
      - {name: addresses, data_type: bigint, description: "Our count of addresses."}
      - {name: released_amount, data_type: "decimal(18,2)", description: "The authors' dollars."}
      - {name: released_addresses, data_type: bigint, description: "The authors' count of addresses."}
      - {name: amount_difference, data_type: "decimal(18,2)", description: "Our dollars less the authors'."}
      - {name: address_difference, data_type: bigint, description: "Our addresses less the authors'."}
      - {name: comparison, data_type: varchar, description: "How the two compare: equal, different, suppressed, only_ours or only_released."}
      - name: incomplete_reason
        data_type: varchar
        description: "What our figure lacks. NULL when nothing is missing."
