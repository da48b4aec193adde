models:
  - name: region_profile
    description: >
      One row per region, with the sums and rates of its counties, and how much of the region each figure covers. These
      figures are ours, and no part of a published method.
    constraints:
      - {type: primary_key, columns: [region_set, region]}
    columns:
      - {name: region_set, data_type: varchar, description: "{{ doc('region_set') }}"}
      - {name: region, data_type: varchar, description: "{{ doc('region') }}"}
      - {name: county_count, data_type: bigint, description: "The number of counties in the region, with or without figures."}
      - {name: state_codes, data_type: varchar, description: "The postal codes of its states."}
      - name: region_reason
        data_type: varchar
        description: "Why figures may be missing, when some of the region's codes are not those of counties of 2020."
      - {name: households, data_type: bigint, description: "Occupied housing units, in those of the region's counties that are in the ACS tables."}
      - {name: household_counties, data_type: bigint, description: "The number of counties that have households."}
      - name: renter_households
        data_type: bigint
        description: "Renter households: each county's from the ACS, or else from CHAS."
      - name: renter_households_moe
        data_type: double
        description: "The 90% margin of error of renter_households. It is given only when each county's count is from CHAS."
      - {name: renter_counties, data_type: bigint, description: "The number of counties that have renter_households."}
      - {name: era_origin, data_type: varchar, description: "{{ doc('era_origin') }}"}
      - name: era_amount
        data_type: "decimal(18,2)"
        description: "Dollars of ERA paid in the region. Counties whose totals are suppressed are left out."
      - {name: era_addresses, data_type: bigint, description: "Distinct addresses assisted, added over the counties in era_amount."}
      - name: era_per_renter_household
        data_type: "decimal(18,2)"
        description: "Dollars per renter household, in the counties that have both figures."
      - name: era_per_renter_at_risk
        data_type: "decimal(18,2)"
        description: "Dollars divided by renters_at_risk, in the counties that have both figures."
      - name: mean_renters_at_risk
        data_type: double
        description: "The sum of its counties' mean renters at risk in their months of ERA payments."
      - name: era_per_mean_renter_at_risk
        data_type: "decimal(18,2)"
        description: "Dollars divided by mean_renters_at_risk, in the counties that have both figures."
      - {name: era_counties, data_type: bigint, description: "The number of counties that have era_amount."}
      - name: era_suppressed_counties
        data_type: bigint
        description: "The number of counties whose total is suppressed, and so is left out."
      - {name: era_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - {name: era_reason, data_type: varchar, description: "{{ doc('era_reason') }}"}
      - {name: chas_renter_households, data_type: bigint, description: "Renter households, from CHAS."}
      - {name: chas_renter_households_moe, data_type: double, description: "{{ doc('summed_chas_moe') }}"}
      - name: very_low_income_renters
        data_type: bigint
        description: "Renter households with up to 50% of the area's median income, from CHAS."
      - {name: very_low_income_renters_moe, data_type: double, description: "{{ doc('summed_chas_moe') }}"}
      - {name: extremely_low_income_renters, data_type: bigint, description: "{{ doc('need_extremely_low_income_renters') }}"}
      - {name: extremely_low_income_renters_moe, data_type: double, description: "{{ doc('summed_chas_moe') }}"}
      - name: severely_burdened_renters
        data_type: bigint
        description: "Very low income renter households that pay over half of their income."
      - {name: severely_burdened_renters_moe, data_type: double, description: "{{ doc('summed_chas_moe') }}"}
      - {name: severely_burdened_pct, data_type: double, description: "severely_burdened_renters as a percent of chas_renter_households."}
      - {name: low_income_counties, data_type: bigint, description: "The number of counties that have the CHAS figures."}
      - {name: low_income_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - name: annual_filings
        data_type: bigint
        description: "The sum of its counties' latest year of eviction filings. See filings_source."
      - name: filings_per_100_renters
        data_type: double
        description: "annual_filings per 100 renter households, in the counties that have both figures."
      - name: filings_source
        data_type: varchar
        description: "The kind of figures in annual_filings: court for court counts, eviction_lab for the Eviction Lab's older estimates, or mixed when both are added together."
      - name: filings_through
        data_type: date
        description: "The last day counted in the county whose year ends first."
      - name: latest_filings_through
        data_type: date
        description: "The last day counted in the county whose year ends last."
      - {name: filings_counties, data_type: bigint, description: "The number of counties that have annual_filings."}
      - {name: filings_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - {name: court_filings, data_type: bigint, description: "The part of annual_filings whose source is court."}
      - {name: court_filings_counties, data_type: bigint, description: "The number of counties that have court_filings."}
      - {name: smoothed_period_start, data_type: date, description: "{{ doc('smoothed_period_start') }}"}
      - name: smoothed_period_end
        data_type: date
        description: "The last day of the smoothed columns' Pulse period, which is the latest one loaded."
      - {name: smoothed_is_bridged, data_type: boolean, description: "{{ doc('is_bridged') }}"}
      - {name: smoothed_owner_pct_at_risk, data_type: double, description: "{{ doc('smoothed_owner_pct_at_risk') }}"}
      - {name: smoothed_renter_pct_at_risk, data_type: double, description: "{{ doc('smoothed_renter_pct_at_risk') }}"}
      - {name: smoothed_renter_pct_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: smoothed_renters_at_risk, data_type: double, description: "{{ doc('smoothed_renters_at_risk') }}"}
      - {name: smoothed_renters_at_risk_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: smoothed_hsi, data_type: double, description: "{{ doc('smoothed_hsi') }}"}
      - {name: smoothed_hsi_moe, data_type: double, description: "{{ doc('smoothed_moe') }}"}
      - {name: smoothed_counties, data_type: bigint, description: "The number of counties behind the smoothed columns."}
      - {name: smoothed_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - {name: smoothed_reason, data_type: varchar, description: "{{ doc('smoothed_reason') }}"}
      - name: baseline_pct_at_risk
        data_type: double
        description: "Percent of units at risk before the pandemic, in the counties behind the smoothed columns."
      - {name: hsi_period_start, data_type: date, description: "{{ doc('hsi_period_start') }}"}
      - name: hsi_period_end
        data_type: date
        description: "The last day of the latest Pulse period that Argonne's method covers."
      - {name: owner_pct_at_risk, data_type: double, description: "{{ doc('owner_pct_at_risk') }}"}
      - {name: renter_pct_at_risk, data_type: double, description: "{{ doc('renter_pct_at_risk') }}"}
      - {name: renters_at_risk, data_type: double, description: "{{ doc('renters_at_risk') }}"}
      - {name: hsi, data_type: double, description: "{{ doc('hsi') }}"}
      - {name: hsi_moe, data_type: double, description: "{{ doc('hsi_moe') }}"}
      - {name: hsi_counties, data_type: bigint, description: "The number of counties behind the published method's columns."}
      - {name: hsi_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - {name: hsi_reason, data_type: varchar, description: "Why a figure of the published method is missing."}
      - name: estimated_number_foreclosures
        data_type: bigint
        description: "{{ doc('estimated_number_foreclosures') }}"
      - {name: estimated_foreclosure_rate, data_type: double, description: "{{ doc('estimated_foreclosure_rate') }}"}
      - {name: nsp_counties, data_type: bigint, description: "The number of counties that have a foreclosure estimate."}
      - {name: nsp_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - name: eviction_year
        data_type: integer
        description: "The earliest of its counties' latest years in the Eviction Lab's estimates."
      - name: eviction_threatened_pct
        data_type: double
        description: "Percent of renter households with an eviction filing, by the Eviction Lab's estimates, which end in 2018."
      - name: eviction_filings_per_100_renters
        data_type: double
        description: "Filings per 100 renter households, by the Eviction Lab's estimates, which end in 2018. For the latest figure, use filings_per_100_renters."
      - {name: eviction_counties, data_type: bigint, description: "The number of counties that have the Eviction Lab's estimates."}
      - {name: eviction_coverage_share, data_type: double, description: "{{ doc('coverage_share') }}"}
      - {name: is_synthetic, data_type: boolean, description: "{{ doc('is_synthetic') }}"}
      - {name: filings_publisher, data_type: varchar, description: "The publishers of its counties' annual_filings."}
      - {name: is_lower_bound, data_type: boolean, description: "{{ doc('is_lower_bound') }}"}
