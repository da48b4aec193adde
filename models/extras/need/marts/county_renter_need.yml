models:
  - name: county_renter_need
    description: >
      One row per county, with its low-income renters and a year of eviction filings. It says where each figure comes
      from, how old it is, and why any is missing. This table is ours, and no part of a published method.
    constraints:
      - {type: primary_key, columns: [county_geoid]}
    data_tests:
      - every_row:
          name: need_explains_each_gap
          arguments:
            condition: >
              (severely_burdened_pct is not null or renters_reason is not null)
              and (filings_per_100_renters is not null or filings_reason is not null)
    columns:
      - name: county_geoid
        data_type: varchar
        description: "The county's five-digit code of 2020, or a Connecticut planning region's."
      - {name: county_name, data_type: varchar, description: "{{ doc('county_name') }}"}
      - {name: state_fips, data_type: varchar, description: "{{ doc('state_fips') }}"}
      - {name: state_code, data_type: varchar, description: "{{ doc('state_code') }}"}
      - name: is_planning_region
        data_type: boolean
        description: "True for the nine rows that hold Connecticut's renters when CHAS does not give its counties."
      - {name: renter_households, data_type: bigint, description: "Renter households, from HUD's CHAS."}
      - {name: renter_households_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - {name: very_low_income_renters, data_type: bigint, description: "{{ doc('need_very_low_income_renters') }}"}
      - {name: very_low_income_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - {name: extremely_low_income_renters, data_type: bigint, description: "{{ doc('need_extremely_low_income_renters') }}"}
      - {name: extremely_low_income_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - {name: severely_burdened_renters, data_type: bigint, description: "{{ doc('need_severely_burdened_renters') }}"}
      - {name: severely_burdened_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - {name: severely_burdened_pct, data_type: double, description: "{{ doc('need_severely_burdened_pct') }}"}
      - name: severely_burdened_rank
        data_type: bigint
        description: "The county's rank in its state by severely_burdened_pct, where 1 is the highest. Counties of neighbouring ranks often differ by less than their margins."
      - {name: chas_period, data_type: varchar, description: "{{ doc('need_chas_period') }}"}
      - {name: renters_reason, data_type: varchar, description: "Why a CHAS figure is missing."}
      - {name: annual_filings, data_type: bigint, description: "{{ doc('need_annual_filings') }}"}
      - name: annual_filings_lower
        data_type: bigint
        description: "The lower end of the 95% interval of annual_filings, when that is modelled."
      - {name: annual_filings_upper, data_type: bigint, description: "The upper end of the 95% interval of annual_filings, when that is modelled."}
      - {name: filings_per_100_renters, data_type: double, description: "{{ doc('need_filings_per_100_renters') }}"}
      - {name: filings_through, data_type: date, description: "{{ doc('need_filings_through') }}"}
      - {name: filings_source, data_type: varchar, description: "{{ doc('need_filings_source') }}"}
      - {name: filings_publisher, data_type: varchar, description: "{{ doc('need_filings_publisher') }}"}
      - {name: are_filings_modelled, data_type: boolean, description: "{{ doc('need_are_filings_modelled') }}"}
      - {name: filings_renters, data_type: bigint, description: "The renter households that filings_per_100_renters divides by."}
      - name: filings_renters_source
        data_type: varchar
        description: "Where filings_renters comes from. We prefer chas, then the publisher of the filings (lsc or eviction_lab), and then acs."
      - name: filings_rank
        data_type: bigint
        description: "The county's rank by filings_per_100_renters among its state's counties with the same publisher and year, where 1 is the highest."
      - {name: filings_ranked_counties, data_type: bigint, description: "The number of counties that filings_rank ranks it among."}
      - {name: filings_reason, data_type: varchar, description: "{{ doc('need_filings_reason') }}"}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: filings_caveat, data_type: varchar, description: "{{ doc('filings_caveat') }}"}
      - {name: filings_pct_of_2019, data_type: double, description: "{{ doc('need_filings_pct_of_2019') }}"}
      - {name: filings_pct_of_year_before, data_type: double, description: "{{ doc('need_filings_pct_of_year_before') }}"}
