models:
  - name: era_treasury_spending
    description: >
      One row per grantee and program: the assistance that Treasury's public workbooks report. It covers more grantees
      and months than the county figures, and cannot be divided among counties.
    constraints:
      - {type: primary_key, columns: [grantee_id, program]}
    columns:
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - {name: program, data_type: varchar, description: "ERA1 or ERA2."}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - name: assistance_amount
        data_type: "decimal(18,2)"
        description: "Dollars of assistance to households, without administration or services."
      - {name: reported_through, data_type: date, description: "The last day that the figure covers."}
      - {name: grantee_name, data_type: varchar, description: "The grantee's name."}
      - {name: reason, data_type: varchar, description: "Why the figure or its date is missing, or what it rests on."}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - name: allocation
        data_type: "decimal(18,2)"
        description: >-
          The dollars that Treasury allocated to the grantee for this program.
      - name: total_spending
        data_type: "decimal(18,2)"
        description: >-
          All that the same workbook says the grantee spent, with administration and services.
      - name: is_doubtful
        data_type: boolean
        description: >-
          True when assistance_amount is negative, or more than 10% (the var era_doubtful_excess_share) above both the
          allocation and total_spending. This test is ours. Do not quote such a figure alone.
