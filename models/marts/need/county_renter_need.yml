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
      - name: very_low_income_renters
        data_type: bigint
        description: "Renter households with up to 50% of the area's median income."
      - {name: very_low_income_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - {name: extremely_low_income_renters, data_type: bigint, description: "Those among them with up to 30%."}
      - {name: extremely_low_income_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - name: severely_burdened_renters
        data_type: bigint
        description: "Very low income renter households that pay over half of their income for housing."
      - {name: severely_burdened_renters_moe, data_type: double, description: "{{ doc('chas_moe') }}"}
      - name: severely_burdened_pct
        data_type: double
        description: "severely_burdened_renters as a percent of all renter households."
      - name: severely_burdened_rank
        data_type: bigint
        description: "Its rank in the state, 1 the highest. Neighbouring ranks often lie within the margins."
      - name: chas_period
        data_type: varchar
        description: "The five years of the survey behind the CHAS figures, as 2017-2021."
      - {name: renters_reason, data_type: varchar, description: "Why a CHAS figure is missing."}
      - name: annual_filings
        data_type: bigint
        description: "Eviction cases filed in the 12 months to filings_through. One household may have several."
      - name: annual_filings_lower
        data_type: bigint
        description: "The lower end of its 95% interval, when it is modelled."
      - {name: annual_filings_upper, data_type: bigint, description: "The upper end of that interval."}
      - name: filings_per_100_renters
        data_type: double
        description: "annual_filings per 100 of filings_renters. It can exceed 100."
      - {name: filings_through, data_type: date, description: "The last day that annual_filings counts."}
      - name: filings_source
        data_type: varchar
        description: "court for monthly court counts, or eviction_lab for the last year of the Eviction Lab's estimates."
      - {name: filings_publisher, data_type: varchar, description: "lsc, eviction_tracking_system or eviction_lab."}
      - name: are_filings_modelled
        data_type: boolean
        description: "True when annual_filings is a model's estimate, and no court's count."
      - {name: filings_renters, data_type: bigint, description: "The renter households behind the rate."}
      - name: filings_renters_source
        data_type: varchar
        description: "Where they are from: chas, else the filings' publisher (lsc or eviction_lab), else acs."
      - name: filings_rank
        data_type: bigint
        description: "The rate's rank in the state, 1 the highest. A state's rates may be of different years and sources."
      - {name: filings_ranked_counties, data_type: bigint, description: "The state's counties that have a rate."}
      - name: filings_reason
        data_type: varchar
        description: "Why a figure of filings is missing, or is no recent court count of the whole county."
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
