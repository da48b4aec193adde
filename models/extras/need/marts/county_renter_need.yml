models:
  - name: county_renter_need
    description: >
      One row per county: low-income renters beside a year of eviction filings, with where each figure is from, how old
      it is, and why any is missing. This table is this project's own. It counts, and makes no score.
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
        description: "Its rank in the state, 1 the highest. Neighbouring ranks often lie within the margins."
      - {name: chas_period, data_type: varchar, description: "{{ doc('need_chas_period') }}"}
      - {name: renters_reason, data_type: varchar, description: "Why a CHAS figure is missing."}
      - {name: annual_filings, data_type: bigint, description: "{{ doc('need_annual_filings') }}"}
      - name: annual_filings_lower
        data_type: bigint
        description: "The lower end of its 95% interval, when it is modelled."
      - {name: annual_filings_upper, data_type: bigint, description: "The upper end of that interval."}
      - {name: filings_per_100_renters, data_type: double, description: "{{ doc('need_filings_per_100_renters') }}"}
      - {name: filings_through, data_type: date, description: "{{ doc('need_filings_through') }}"}
      - {name: filings_source, data_type: varchar, description: "{{ doc('need_filings_source') }}"}
      - {name: filings_publisher, data_type: varchar, description: "{{ doc('need_filings_publisher') }}"}
      - {name: are_filings_modelled, data_type: boolean, description: "{{ doc('need_are_filings_modelled') }}"}
      - {name: filings_renters, data_type: bigint, description: "The renter households behind the rate."}
      - name: filings_renters_source
        data_type: varchar
        description: "Where they are from: chas, else the filings' publisher (lsc or eviction_lab), else acs."
      - name: filings_rank
        data_type: bigint
        description: "The rate's rank among the state's counties of the same publisher and year, 1 the highest."
      - {name: filings_ranked_counties, data_type: bigint, description: "The counties that it is ranked among."}
      - {name: filings_reason, data_type: varchar, description: "{{ doc('need_filings_reason') }}"}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
      - {name: filings_caveat, data_type: varchar, description: "{{ doc('filings_caveat') }}"}
      - {name: filings_pct_of_2019, data_type: double, description: "{{ doc('need_filings_pct_of_2019') }}"}
      - {name: filings_pct_of_year_before, data_type: double, description: "{{ doc('need_filings_pct_of_year_before') }}"}
