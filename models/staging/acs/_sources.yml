sources:
  - name: hsi
    schema: raw
    tables:
      - name: acs_dp04
        description: One row per area and estimate of ACS table DP04, from a wide file or from tidycensus's long form.
        columns: &columns
          - {name: file_id, description: The file's id in raw.files.}
          - {name: file_name, description: The file's name.}
          - {name: source_row, description: "The data row, counted from 1."}
          - {name: geo_id, description: "GEO_ID, such as 0500000US01001, or the bare code."}
          - {name: state, description: "The state's code, in a reply of the API."}
          - {name: county, description: "The county's code within the state, in a reply of the API."}
          - {name: smaller_area, description: "The code of a tract or other part of the county, in a reply of the API."}
          - {name: area_name, description: "The area's name, from the column NAME."}
          - name: stated_year
            description: "The survey year, if the file has a column named year, as R users often add."
          - {name: column_name, description: "The estimate's code, as the file spells it."}
          - {name: column_label, description: "Its label, if the file has a row of labels."}
          - {name: value, description: "The estimate, or the Census Bureau's symbol for a missing estimate."}
      - name: acs_s2506
        description: One row per area and estimate of ACS table S2506, on owners with a mortgage.
        columns: *columns
      - name: acs_s2503
        description: One row per area and estimate of ACS table S2503, on incomes by tenure.
        columns: *columns
      - name: acs_b25118
        description: One row per county and estimate of ACS table B25118, on incomes by tenure.
        columns: *columns
      - name: acs_b25098
        description: One row per county and estimate of ACS table B25098, on owners' incomes by mortgage.
        columns: *columns
      - name: acs_b25091
        description: One row per county and estimate of ACS table B25091, on owners' costs as a share of income.
        columns: *columns
      - name: acs_b25070
        description: One row per county and estimate of ACS table B25070, on rent as a share of income.
        columns: *columns
      - name: acs_b25106
        description: One row per county and estimate of ACS table B25106, on costs by tenure, which has those who pay no rent.
        columns: *columns
