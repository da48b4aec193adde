models:
  - name: nsp_correlations
    description: >-
      One row per state and set of counties (all, or the large ones), with the correlation between the estimated
      foreclosure rates and a benchmark of delinquency. The benchmark is the one that you supply or, failing that and
      with the extras on, the Consumer Financial Protection Bureau's (CFPB).

  - name: nsp_counties
    description: >
      One row per county that any input names. `later_geoid` is its code in newer files, if it was renamed or merged.

  - name: nsp_county_counts
    description: >-
      One row per county in the HMDA or USPS files, with its loans and addresses. `is_hmda_used` and `is_usps_used` say
      whether those counts are complete enough to be used in place of the counts that HUD published.

  - name: nsp_county_predictors
    description: >-
      One row per county that any input names, with the inputs of HUD's formula and the source of each. Where the
      agency's file and HUD's published file both have a figure, the agency's is used unless it is incomplete.

  - name: nsp_county_prices
    description: >-
      One row per county, with the price change from FHFA's house price index. `is_metropolitan` is NULL where the
      definitions of metro areas do not show whether the county is in one.
    columns:
      - {name: county_geoid, description: "The county's five digits."}
      - {name: is_metropolitan, description: "False for a micropolitan or rural county."}
      - {name: price_change, description: "Percent change from the peak. NULL if the index lacks the county's area."}
      - {name: price_change_source, description: "fhfa_division, fhfa_metro or fhfa_nonmetro."}
      - {name: may_miss_peak, description: "Whether the index lacks years in which the peak may lie."}

  - name: nsp_estimates
    description: >-
      Applies HUD's formula. One row per county, tract and county-place. The formula is written nowhere else.
    columns:
      - {name: area_level, description: "county, tract or place."}
      - {name: area_id, description: "The county's or tract's code, or the county's and then the place's."}
      - {name: state_fips, description: "The state's two digits."}
      - {name: state_code, description: "The state's postal code."}
      - {name: county_name, description: "The county's name."}
      - {name: households, description: "Households in 2000, from HUD's files."}
      - {name: loans, description: "Conventional originations in the loan years."}
      - {name: high_cost_loans, description: "The number of those loans that are high cost."}
      - {name: addresses, description: "Residential addresses."}
      - {name: vacant_addresses, description: "Residential addresses that have been vacant for 90 days or more."}
      - {name: high_cost_rate, description: "Percent of loans that are high cost."}
      - {name: vacancy_rate, description: "Percent of addresses that are vacant."}
      - {name: price_change, description: "Percent change of house prices from their peak: zero or less."}
      - {name: unemployment_rate, description: "Percent unemployed, before nsp_unemployment_cap is applied."}
      - name: predicted_rate
        description: >-
          The rate that the regression predicts, raised to nsp_rate_floor if it is lower. It is not yet scaled to the
          state's total.
      - {name: mortgages, description: "The area's share of its state's mortgages, not rounded."}
      - name: scale_factor
        description: >-
          The factor by which predicted foreclosures are multiplied, so that the counties add up to the state's
          foreclosure starts.
      - {name: foreclosures, description: "Estimated foreclosure starts."}
      - {name: foreclosure_rate, description: "Starts per 100 mortgages."}
      - {name: reason, description: "Why there is no rate."}
      - {name: price_change_source, description: "{{ doc('nsp_price_change_source') }}"}
      - {name: unemployment_source, description: "{{ doc('nsp_unemployment_source') }}"}
      - {name: loans_source, description: "{{ doc('nsp_loans_source') }}"}
      - {name: vacancy_source, description: "{{ doc('nsp_vacancy_source') }}"}
      - {name: totals_origin, description: "{{ doc('nsp_totals_origin') }}"}

  - name: nsp_loan_counts
    description: >-
      One row per loan year, county and tract, with the number of HMDA loans. Loans that are repeated in a second file
      are counted once.

  - name: nsp_loan_overlaps
    description: >-
      One row per pair of HMDA files that have a county and year in common. The verdict is `repeat` if they agree in
      every such county and year, `overlap` if they share only some of their loans, and `apart` if they hold different
      loans. It is `unknown` if they differ but have no sequence numbers by which to compare loans.

  - name: nsp_metro_areas
    description: >-
      One row per metro area or division, saying whether it appears in the definitions of metro areas, in FHFA's price
      index, or in both.
    columns:
      - {name: area_code, description: "The division's code, or else the metro area's."}
      - name: file_name
        description: >-
          The file of definitions that lists the area, or the index's file if the definitions do not list it.
      - {name: found_in, description: "both, definitions or index."}

  - name: nsp_part_unemployment
    description: >
      One row per block-group part, with BLS's rate for its place, or NULL where BLS has none.

  - name: nsp_place_predictors
    description: >-
      One row per place within a county, with the inputs of HUD's formula. A tract's loans and addresses are divided
      among its places in proportion to population.

  - name: nsp_predictors
    description: >-
      One row per county, tract and county-place, with the inputs of HUD's formula as percentages. They have the same
      form whether they came from the agencies' files or from HUD's published files.

  - name: nsp_price_changes
    description: >-
      One row per area of FHFA's index, with the percent change from its peak to the reference quarter. The peak is the
      highest value in that same quarter of any year since nsp_first_peak_year. The reference year is one of those
      years, so the change is zero or negative.

  - name: nsp_refit
    description: >
      One row per term of HUD's regression, refitted by least squares on the states that are loaded.

  - name: nsp_risk_scores
    description: >-
      One row per block-group part, with its tract's rates, its income eligibility and a risk score from 1 to 10. HUD
      did not publish how it combined the foreclosure and vacancy rates, so the rule is ours. Each part is ranked on
      both rates, and the score is the decile of its mean rank.

  - name: nsp_state_predictors
    description: >
      One row per state, with its totals, and its counties' predictors weighted by loans.

  - name: nsp_state_totals
    description: >-
      One row per state that has totals of foreclosure starts and mortgages. They are the totals that you supplied or,
      failing those, the sums of HUD's published county estimates.

  - name: nsp_tract_counts
    description: >-
      One row per tract, with its loans from HMDA and its addresses from USPS. Loans that have a county but no tract are
      in a row whose tract is NULL.

  - name: nsp_tract_predictors
    description: >-
      One row per tract that any input names, with the inputs of HUD's formula. Each is taken from the most preferred
      source that has it, and that source is named.
