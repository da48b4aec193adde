models:
  - name: era_grantee_quality
    description: "One row per vintage, grantee and aggregation, with its share of sound rows and its spending ratios."
    constraints:
      - {type: primary_key, columns: [vintage, grantee_id, aggregation]}
    columns:
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - name: origin
        data_type: varchar
        description: "payments when worked out from a PHPDF, or released when the authors' figures stand in."
      - {name: total_rows, data_type: bigint, description: "Rows left after deduplication."}
      - {name: ok_rows, data_type: bigint, description: "Those that pass the aggregation's row checks."}
      - {name: ok_share, data_type: double, description: "ok_rows over total_rows, 0 to 1."}
      - {name: allocation, data_type: "decimal(18,2)", description: "Treasury's Total Updated Allocation, in dollars."}
      - {name: is_withheld, data_type: boolean, description: "{{ doc('is_withheld') }}"}
      - {name: sum_spent, data_type: "decimal(18,2)", description: "Dollars paid, without refunds."}
      - {name: spent_to_allocation, data_type: double, description: "sum_spent over the allocation."}
      - name: spent_to_treasury_assistance
        data_type: double
        description: "sum_spent over the assistance that the grantee reported to Treasury."
      - name: spent_to_treasury_overall
        data_type: double
        description: "sum_spent over all expenditures that it reported."
      - name: state_spent_to_treasury_assistance
        data_type: double
        description: "spent_to_treasury_assistance over the state's grantees in this vintage."
      - name: state_spent_to_treasury_overall
        data_type: double
        description: "spent_to_treasury_overall over the state's grantees in this vintage."
