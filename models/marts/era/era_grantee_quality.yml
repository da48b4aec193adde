models:
  - name: era_grantee_quality
    description: >-
      One row per vintage, grantee and aggregation, with the measures of step 5: the share of the grantee's rows that
      pass the row checks, and how its spending compares with Treasury's figures.
    constraints:
      - {type: primary_key, columns: [vintage, grantee_id, aggregation]}
    columns:
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: aggregation, data_type: varchar, description: "{{ doc('aggregation') }}"}
      - name: origin
        data_type: varchar
        description: >-
          Where the measures come from: "payments" if they were worked out from a loaded PHPDF, or "released" if they
          are the ones that the method's authors published.
      - name: total_rows
        data_type: bigint
        description: "The number of the grantee's rows that are left after deduplication."
      - name: ok_rows
        data_type: bigint
        description: "The number of those rows that pass every row check that the aggregation needs."
      - name: ok_share
        data_type: double
        description: "ok_rows divided by total_rows, 0 to 1. The method calls this variable quality."
      - {name: allocation, data_type: "decimal(18,2)", description: "Treasury's Total Updated Allocation, in dollars."}
      - {name: is_withheld, data_type: boolean, description: "{{ doc('is_withheld') }}"}
      - name: sum_spent
        data_type: "decimal(18,2)"
        description: "The sum of the grantee's payments in dollars, leaving out negative payments."
      - {name: spent_to_allocation, data_type: double, description: "sum_spent divided by the allocation."}
      - name: spent_to_treasury_assistance
        data_type: double
        description: "sum_spent divided by the total assistance that the grantee reported to Treasury."
      - name: spent_to_treasury_overall
        data_type: double
        description: "sum_spent divided by the total expenditures that the grantee reported to Treasury."
      - name: state_spent_to_treasury_assistance
        data_type: double
        description: >-
          The same ratio as spent_to_treasury_assistance, for all of the state's grantees in this vintage together.
      - name: state_spent_to_treasury_overall
        data_type: double
        description: >-
          The same ratio as spent_to_treasury_overall, for all of the state's grantees in this vintage together.
