unit_tests:
  - name: a_part_that_a_row_lacks_is_taken_only_from_rows_that_agree
    model: era_review_homes
    description: The second row takes the first one's direction. The last could be either of its neighbours.
    given:
      - input: ref('era_review_addresses')
        format: csv
        rows: |
          payment_id,house_and_name,direction
          1,10 HIGH,N
          2,10 HIGH,
          3,12 HIGH,N
          4,12 HIGH,S
          5,12 HIGH,
      - input: source('era', 'template_payments')
        rows: []
    expect:
      format: csv
      rows: |
        payment_id,review_home
        1,10 HIGH||N|||||
        2,10 HIGH||N|||||
        3,12 HIGH||N|||||
        4,12 HIGH||S|||||
        5,12 HIGH|||||||
