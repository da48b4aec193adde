sources:
  - name: nsp
    schema: raw
    description: The files of HUD's foreclosure method, as text.
    tables:
      - name: hud_nsp_places
        description: "HUD's county-place file: one row per place within a county."
        columns:
          - &file_id {name: file_id, description: "The file's id in raw.files."}
          - &file_name {name: file_name, description: "The file's name."}
          - &source_row {name: source_row, description: "The data row's number in the file."}
          - {name: countyplace, description: "HUD's key: a CDBG id, or the state, county and place codes."}
          - {name: state, description: "The state's code."}
          - {name: county, description: "The county's three digits."}
          - {name: place, description: "The place's five digits."}
          - {name: high_cost_loans, description: "High-cost conventional loans of 2004 to 2006."}
          - {name: loans, description: "Conventional loans of 2004 to 2006."}
          - {name: unemployment_rate, description: "Unemployment in June 2008, as a fraction or percent."}
          - {name: price_change, description: "The change of house prices from their peak, as a fraction or percent."}
          - {name: countyname, description: "The county's name."}
          - {name: hhuniv, description: "Households in 2000."}
          - {name: estimated_number_foreclosures, description: "HUD's estimate of foreclosure starts."}
          - {name: estimated_number_mortgages, description: "HUD's estimate of mortgages."}
          - {name: vacant_addresses, description: "Residential addresses vacant for 90 days."}
          - {name: addresses, description: "Residential addresses."}
          - {name: high_cost_rate, description: "High-cost loans over loans, as a fraction or percent."}
          - {name: placenm, description: "The place's name."}
          - {name: cdbguogid, description: "The id of the CDBG entitlement area."}
          - {name: name, description: "The name of the CDBG entitlement area."}
      - name: hud_nsp_tracts
        description: "HUD's tract file: one row per tract."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: tractcode, description: "The tract's eleven digits."}
          - {name: high_cost_loans, description: "High-cost conventional loans of 2004 to 2006."}
          - {name: loans, description: "Conventional loans of 2004 to 2006."}
          - {name: unemployment_rate, description: "Unemployment in June 2008, as a fraction or percent."}
          - {name: price_change, description: "The change of house prices from their peak, as a fraction or percent."}
          - {name: countyname, description: "The county's name."}
          - {name: hhuniv, description: "Households in 2000."}
          - {name: estimated_number_foreclosures, description: "HUD's estimate of foreclosure starts."}
          - {name: estimated_number_mortgages, description: "HUD's estimate of mortgages."}
          - {name: vacant_addresses, description: "Residential addresses vacant for 90 days."}
          - {name: addresses, description: "Residential addresses."}
          - {name: high_cost_rate, description: "High-cost loans over loans, as a fraction or percent."}
      - name: hud_nsp_counties
        description: "HUD's county file: one row per county. Copies repeat rows."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: countycode, description: "The county's five digits."}
          - {name: high_cost_loans, description: "High-cost conventional loans of 2004 to 2006."}
          - {name: loans, description: "Conventional loans of 2004 to 2006."}
          - {name: unemployment_rate, description: "Unemployment in June 2008, as a fraction or percent."}
          - {name: price_change, description: "The change of house prices from their peak, as a fraction or percent."}
          - {name: countyname, description: "The county's name."}
          - {name: hhuniv, description: "Households in 2000."}
          - {name: estimated_number_foreclosures, description: "HUD's estimate of foreclosure starts."}
          - {name: estimated_number_mortgages, description: "HUD's estimate of mortgages."}
          - {name: vacant_addresses, description: "Residential addresses vacant for 90 days."}
          - {name: addresses, description: "Residential addresses."}
          - {name: high_cost_rate, description: "High-cost loans over loans, as a fraction or percent."}
      - name: hud_block_groups
        description: "HUD's block-group file: one row per part of a block group."
        columns:
          - *file_id
          - *file_name
          - *source_row
          - {name: state, description: "The state's code."}
          - {name: county, description: "The county's three digits."}
          - {name: tract, description: "The tract within its county."}
          - {name: blkgrp, description: "The block group's digit."}
          - {name: total_persons, description: "Persons in 2000."}
          - {name: persons_lt_120_ami, description: "Persons under 120% of area median income."}
          - {name: cousub, description: "The county subdivision's five digits."}
          - {name: cousubname, description: "The county subdivision's name."}
          - {name: place, description: "The place's five digits."}
          - {name: placename, description: "The place's name."}
          - {name: ur, description: "U for urban, R for rural."}
          - {name: countyname, description: "The county's name."}
          - {name: logrecno, description: "The Census record number."}
          - {name: cdbguogid, description: "The id of the CDBG entitlement area."}
          - {name: cdbgname, description: "The name of the CDBG entitlement area."}
          - {name: cdbgtype, description: "The type of the CDBG entitlement area."}
          - {name: price_change, description: "The change of house prices from their peak, as a fraction or percent."}
          - {name: unemployment_rate, description: "Unemployment in June 2008, as a fraction or percent."}
          - {name: vacancy_rate, description: "Vacant addresses over addresses, as a fraction or percent."}
          - {name: high_cost_rate, description: "High-cost loans over loans, as a fraction or percent."}
