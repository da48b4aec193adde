models:
  - name: era_grantee_checks
    description: >-
      The number of each grantee's rows that had each result in each row check (the variable checks of step 5).
    config: {meta: {protection: "Counts of rows only, with no dollars."}}
    constraints:
      - {type: primary_key, columns: [vintage, grantee_id, check_name, status]}
    columns:
      - {name: vintage, data_type: varchar, description: "{{ doc('vintage') }}"}
      - {name: grantee_id, data_type: varchar, description: "{{ doc('grantee_id') }}"}
      - name: check_name
        data_type: varchar
        description: "The check: jurisdiction, county, amount, date, payee_type, assistance_type, address or geocode."
      - name: status
        data_type: varchar
        description: "The check's result: \"ok\", or the way in which the rows fail. docs/era.md lists the results."
      - {name: row_count, data_type: bigint, description: "{{ doc('row_count') }}"}
