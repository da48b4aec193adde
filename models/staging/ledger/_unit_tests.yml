unit_tests:
  - name: a_day_above_twelve_settles_a_files_order
    model: stg_ledger__dates
    given:
      - input: source('era', 'template_payments')
        format: csv
        rows: |
          file_id,date_of_payment
          1,13/03/2025
          1,02/03/2025
          2,12/03/2025
          2,"Sat, Sept. 6th, 2025 9:14 AM"
    expect:
      format: csv
      rows: |
        day_value,is_found_day_first
        2025-03-13,true
        2025-03-02,true
        2025-12-03,false
        2025-09-06,false

  - name: a_total_says_so_or_adds_up
    model: stg_ledger__other_rows
    description: To the cent. A dated row with no home is a payment unless it adds up several.
    given:
      - input: ref('stg_ledger__entries')
        format: csv
        rows: |
          file_id,source_row,has_home,payee_name,signed_amount,paid_on
          1,1,true,,10,2024-01-01
          1,2,false,Total Energy,10,2024-01-01
          1,3,true,,15,2024-01-01
          1,4,false,,35,
          1,5,true,,7,2024-01-01
          1,6,false,Batch total,6,2024-01-01
          1,7,false,,42.01,
          1,8,false,Page 1,,
    expect:
      format: csv
      rows: |
        source_row,row_kind
        4,total
        6,total
        7,bare
        8,note
