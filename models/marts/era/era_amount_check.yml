models:
  - name: era_amount_check
    description: >-
      One row, with the amount above which step 5 called a payment anomalously large in this build. The authors' figure
      was $73,541. It is empty unless payments are loaded.
    config:
      meta: {protection: "A percentile is withheld unless enough addresses and homes have a payment above it."}
    constraints:
      - {type: primary_key, columns: [limit_source]}
    columns:
      - name: limit_source
        data_type: varchar
        description: >-
          percentile if the limit was worked out from the payments, or setting if a var gave it.
      - name: is_withheld
        data_type: boolean
        description: >-
          True when so few addresses have a payment above the limit that it could reveal one of them.
      - name: amount_limit
        data_type: "decimal(18,2)"
        description: >-
          The limit. A percentile is rounded to the dollar. NULL when it is withheld.

unit_tests:
  - name: a_limit_that_few_addresses_exceed_is_withheld
    model: era_amount_check
    overrides: &two_addresses
      vars: {era_min_addresses: 2}
      macros: {household: address_key}
    given:
      - &limit {input: ref('era_amount_limit'), rows: [{amount_limit: 900.4, is_percentile: true}]}
      - &thresholds {input: ref('era_vintage_thresholds'), rows: []}
      - input: ref('era_checked_payments')
        rows: [{address_key: 1, amount: 900.4}, {address_key: 2, amount: 901}, {address_key: 2, amount: 902}]
    expect:
      rows: [{is_withheld: true, amount_limit: null}]

  - name: a_limit_that_enough_addresses_exceed_is_published
    model: era_amount_check
    overrides: *two_addresses
    given:
      - *limit
      - *thresholds
      - input: ref('era_checked_payments')
        rows: [{address_key: 1, amount: 900.41}, {address_key: 2, amount: 901}]
    expect:
      rows: [{is_withheld: false, amount_limit: 900}]
