unit_tests:
  - name: an_address_counts_once_in_a_cell
    model: era_county_cells
    description: "Months split on the first."
    given:
      - input: ref('era_row_fates')
        format: csv
        rows: |
          aggregation,county_number,payment_date,amount,address_key,fate
          county_month,1001,2021-01-01,1,7,aggregated
          county_month,1001,2021-01-31,2,7,aggregated
          county_month,1001,2021-02-01,4,7,aggregated
          county_month,1001,2021-02-01,8,9,no_county
          county_total,1001,2021-01-01,1,7,aggregated
          county_total,1001,,2,8,aggregated
    expect:
      format: csv
      rows: |
        county_geoid,month_of_payment,sum_assistance_amount,unique_assisted_addresses
        01001,2021-01-01,3,1
        01001,2021-02-01,4,1
        01001,,3,2
