sources:
  - name: need
    schema: raw
    tables:
      - name: lsc_filings
        description: One row per area and month or week in a file of the Legal Services Corporation, as text.
        columns:
          - &file_id {name: file_id, description: The file's number in raw.files.}
          - &file_name {name: file_name, description: The input file.}
          - &source_row {name: source_row, description: "The data row in that file, from 1."}
          - {name: fips, description: A county's or a state's code.}
          - {name: period, description: The first day of the month or week.}
          - &filings {name: filings, description: Eviction cases filed.}
          - {name: renters, description: Renter households. Only the newer county file has them.}
      - name: ets_filings
        description: One row per area and month in a file of the Eviction Lab's Eviction Tracking System, as text.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: area_type, description: "Census Tract, Zip Code or County."}
          - {name: geoid, description: "The area's code, or sealed for cases with no address."}
          - {name: period, description: The month.}
          - *filings
          - {name: site, description: "The city or state, in a file of several sites. It may be wrong, or blank."}
          - {name: period_year, description: "The year, in an older file whose months are numbers."}
      - name: chas_table8
        description: One row per area in Table 8 of HUD's Comprehensive Housing Affordability Strategy data, as text.
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: period, description: "The five years of the ACS behind it, as 2017thru2021."}
          - {name: sumlevel, description: The kind of area. 050 is a county.}
          - {name: geoid, description: "The area's code, as 0500000US01001."}
          - {name: area_name, description: The area's name.}
          - {name: t8_est1, description: Households.}
          - {name: t8_est68, description: Renter households.}
          - {name: t8_est69, description: Renters with up to 30% of the area's median income.}
          - {name: t8_est82, description: Renters with over 30% and up to 50%.}
          - {name: t8_est95, description: Renters with over 50% and up to 80%.}
          - {name: t8_est108, description: Renters with over 80% and up to 100%.}
          - {name: t8_est121, description: Renters with over 100%.}
          - {name: t8_est76, description: "Renters with up to 30% of the median income who pay over half of their income for housing."}
          - {name: t8_est89, description: "Renters with over 30% and up to 50% of the median income who pay over half of their income for housing."}
          - {name: t8_moe68, description: The 90% margin of error of line 68.}
          - {name: t8_moe69, description: "The 90% margin of error of line 69."}
          - {name: t8_moe82, description: "The 90% margin of error of line 82."}
          - {name: t8_moe76, description: "The 90% margin of error of line 76."}
          - {name: t8_moe89, description: "The 90% margin of error of line 89."}
