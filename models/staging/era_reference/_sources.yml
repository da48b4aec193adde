sources:
  - name: era
    schema: raw
    tables:
      - name: nlihc_era1_grantees
        description: One row per program in NLIHC's ERA1 grantee list.
        columns:
          - &file_id {name: file_id, description: The file's id in raw.files.}
          - &file_name {name: file_name, description: The file's name.}
          - &source_row {name: source_row, description: "The data row, counted from 1."}
          - {name: era1_id, description: "The application number, like ERA-2101070427."}
          - {name: geographic_level, description: "State, Territory, County or City."}
          - {name: state, description: "The state's name, which NLIHC cuts at 20 characters."}
          - {name: locality, description: The county or city.}
          - {name: recipient_name, description: The grantee's name.}
          - {name: recipient_type, description: Treasury's class of the grantee.}
      - name: nlihc_era2_grantees
        description: One row per program in NLIHC's ERA2 grantee list.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: era2_id, description: "The application number, like SLT-0329."}
          - {name: geographic_level, description: "State, Territory, County or City."}
          - {name: state, description: "The state's name, which NLIHC cuts at 20 characters."}
          - {name: locality, description: The county or city.}
          - {name: recipient_name, description: The grantee's name.}
          - {name: recipient_type, description: Treasury's class of the grantee.}
          - {name: recipient_name_unclean_era2, description: The name as Treasury spelt it.}
      - name: treasury_allocations
        description: One row per grantee and program in Treasury's allocations.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: application_number, description: The ERA1 or ERA2 id.}
          - {name: recipient_name, description: The grantee's name.}
          - {name: state, description: The state's name.}
          - {name: recipient_type, description: Treasury's class of the grantee.}
          - {name: total_updated_allocation, description: "Dollars allocated, after reallocation."}
      - name: treasury_era1_spending
        description: One row per filled cell of Treasury's ERA1 expenditure sheet.
        columns: &cells
          - *file_id
          - *file_name
          - *source_row
          - {name: column_number, description: "The cell's column, counted from 1."}
          - {name: value, description: "A heading, a name or dollars."}
      - name: treasury_era2_spending
        description: One row per filled cell of Treasury's ERA2 expenditure sheet.
        columns: *cells
      - name: hud_zip_counties
        description: One row per ZIP code and county in HUD's ZIP-county crosswalk.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: zip, description: The ZIP code.}
          - {name: county, description: The county's five-digit code.}
          - {name: usps_zip_pref_state, description: The ZIP code's state. Files before 2021 lack it.}
          - {name: res_ratio, description: The county's share of the ZIP code's homes.}
      - name: geocorr_places
        description: One row per part of a place in a county, from Geocorr 2022.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: county, description: The county's five-digit code.}
          - name: afact
            description: >-
              The part's share of the population of Geocorr's source area, which is the county in the method's files.
          - name: afact2
            description: >-
              The part's share of the population of Geocorr's target area, which is the place or subdivision in the
              method's files.
          - {name: pop20, description: Its population in 2020.}
          - {name: place, description: The place's code. 99999 is the rest of the county.}
          - {name: place_name, description: Its name and state.}
      - name: geocorr_subdivisions
        description: One row per county subdivision, from Geocorr 2022.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: county, description: The county's five-digit code.}
          - name: afact
            description: >-
              The part's share of the population of Geocorr's source area, which is the county in the method's files.
          - name: afact2
            description: >-
              The part's share of the population of Geocorr's target area, which is the place or subdivision in the
              method's files.
          - {name: pop20, description: Its population in 2020.}
          - {name: cousub20, description: The subdivision's code.}
          - {name: mcd_name, description: "Its name, county and state."}
      - name: released_metrics
        description: One row per grantee and scenario in each of the authors' files of grantee metrics.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: grantee_id_combined, description: "The ERA1 and ERA2 ids, joined by _."}
          - {name: program, description: ERA 1 or ERA 2.}
          - {name: grantee_name, description: The grantee's name.}
          - {name: grantee_state, description: Its state.}
          - {name: scenario, description: Which fields a row needs in order to pass.}
          - {name: ok_n, description: Rows that pass.}
          - {name: total_n, description: All rows.}
          - {name: sum_spent, description: Dollars paid.}
          - name: percent_of_allocation_spent
            description: "sum_spent over the allocation, as a fraction despite its name."
          - {name: total_updated_allocation, description: Dollars allocated.}
          - name: pct_of_spending_in_php_file_quarterly
            description: "sum_spent over Treasury's assistance to households, as a fraction."
          - name: pct_of_spending_in_php_file_summation
            description: "sum_spent over Treasury's total expenditure, as a fraction."
          - name: state_pct_of_spending_in_php_file_quarterly
            description: "The same as pct_of_spending_in_php_file_quarterly, for all grantees of the state together."
          - name: state_pct_of_spending_in_php_file_summation
            description: "The same as pct_of_spending_in_php_file_summation, for all grantees of the state together."
      - name: released_counties
        description: One row per county, or county and month, in the authors' released figures.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: county_geoid_coalesced, description: The county's five-digit code.}
          - {name: sum_assistance_amount, description: "Dollars paid, or -99999 if suppressed."}
          - {name: unique_assisted_addresses, description: "Distinct addresses, or -99999 if suppressed."}
          - {name: month_of_payment, description: The month's first day. NULL in the file of totals.}
