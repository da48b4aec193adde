sources:
  - name: nsp
    schema: raw
    description: The files of HUD's foreclosure method, as text.
    tables:
      - name: nsp_state_totals
        description: "The user's totals: one row per state."
        columns:
          - &file_id {name: file_id, description: "The file's id in raw.files."}
          - &file_name {name: file_name, description: "The file's name."}
          - &source_row {name: source_row, description: "The data row's number in the file."}
          - {name: state, description: "The state's name, postal code or FIPS code."}
          - {name: foreclosure_starts, description: "Foreclosure starts over the 18 months to the reference month."}
          - {name: mortgages, description: "All mortgages."}
          - {name: owner_mortgages, description: "Owner-occupiers with a mortgage."}
          - {name: investor_share, description: "Investors' share of all mortgages: 0.15 or 15%."}
      - name: hmda_loans
        description: "HMDA's loan records: one row per application."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: loan_year, description: "The year of the action."}
          - {name: loan_type, description: "1 is conventional."}
          - {name: action_taken, description: "1 is an origination."}
          - {name: state_code, description: "The state's code."}
          - {name: county_code, description: "The county's three digits, or five from 2018."}
          - {name: census_tract, description: "The tract, as 0101.02, or eleven digits from 2018."}
          - {name: rate_spread, description: "Points above the Treasury rate, or NA."}
          - {name: loan_amount, description: "The amount. Only used to tell whether two files hold the same loans."}
          - name: sequence_number
            description: >-
              The lender's number for the record. It is used only to tell whether two files hold the same loans.
      - name: hpi_metro
        description: "FHFA's metro index: one row per area and quarter."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: area_name, description: "The area's name, ending in its states."}
          - {name: area_code, description: "The area's code."}
          - {name: index_year, description: "The year."}
          - {name: index_quarter, description: "The quarter."}
          - {name: price_index, description: "The index, not seasonally adjusted. A dash is missing."}
      - name: hpi_nonmetro
        description: "FHFA's non-metro index: one row per state and quarter."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: state, description: "The state's name, postal code or FIPS code."}
          - {name: index_year, description: "The year."}
          - {name: index_quarter, description: "The quarter."}
          - {name: price_index, description: "The index, not seasonally adjusted. A dash is missing."}
      - name: hpi_master
        description: "FHFA's master file: one row per index, area and period."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: hpi_type, description: "traditional for metro areas, non-metro for the rest of a state, or another."}
          - {name: hpi_flavor, description: "all-transactions is the method's."}
          - {name: frequency, description: "quarterly or monthly."}
          - {name: area_level, description: "MSA, State or another level."}
          - {name: place_id, description: "The area's code, or the state's postal code."}
          - {name: index_year, description: "The year."}
          - {name: index_quarter, description: "The quarter."}
          - {name: price_index, description: "The index, not seasonally adjusted. A dash is missing."}
          - {name: place_name, description: "The area's name."}
      - name: metro_definitions
        description: "OMB's metro areas: one row per county, title line or note."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: cbsa_code, description: "The metropolitan or micropolitan area's code."}
          - {name: division_code, description: "The metropolitan division's code, if any."}
          - {name: fips, description: "The county's five digits, where the list has them in one column."}
          - {name: area_type, description: "Metropolitan or micropolitan. In fixed-width text, the line's whole title."}
          - {name: cbsa_title, description: "The area's name, in list1."}
          - {name: fips_state_code, description: "The state's two digits, in list1."}
          - {name: fips_county_code, description: "The county's three digits, in list1."}
      - name: bls_series
        description: "BLS's local area series: one row per series and period."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: series_id, description: "LAU, an area code of 15 characters and a measure."}
          - {name: series_year, description: "The year."}
          - {name: period, description: "M01 to M12, or M13 for the year's mean."}
          - {name: series_value, description: "The measure's value."}
      - name: bls_annual
        description: "BLS's annual means: one row per county and year."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: state, description: "The state's code."}
          - {name: county, description: "The county's three digits."}
          - {name: series_year, description: "The year."}
          - name: sixth
            description: >
              The labor force. Empty in older workbooks, whose figures lie one column to the right.
          - {name: seventh, description: "The number employed or, in older workbooks, the labor force."}
          - {name: eighth, description: "The number unemployed or, in older workbooks, the number employed."}
          - {name: ninth, description: "The unemployment rate or, in older workbooks, the number unemployed."}
          - {name: tenth, description: "The rate, in older workbooks."}
          - {name: whole_line, description: "The line, for fixed-width text. The other columns are then NULL."}
      - name: bls_areas
        description: "BLS's area names: one row per area."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: area_type_code, description: "The kind of area."}
          - {name: area_code, description: "The area's code."}
          - {name: area_text, description: "The area's name."}
      - name: usps_vacancy
        description: "USPS's counts of addresses: one row per tract and quarter."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: tract_geoid, description: "The tract's eleven digits."}
          - {name: ams_res, description: "Residential addresses."}
          - name: nostat_res
            description: "Residential addresses that take no mail (\"no-stat\"), such as homes being built."
          - {name: res_vac, description: "Residential addresses that have been vacant for 90 days or more."}
          - {name: vacancy_year, description: "The year, if given."}
          - {name: vacancy_month, description: "The month, if given."}
      - name: nsp_benchmark
        description: "The user's benchmark: one row per county."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: county_geoid, description: "The county's five digits."}
          - {name: delinquency_rate, description: "The user's rate, in any one unit."}
          - name: households
            description: >-
              The number of households. It identifies the large counties when HUD's county file is not loaded.
