models:
  - name: nsp_correlations
    description: >
      One row per state and set of counties, with the correlation of the estimates and a benchmark: the user's, else
      CFPB's.

  - name: nsp_counties
    description: >
      One row per county that any input names. `later_geoid` is its code in newer files, if it was renamed or merged.

  - name: nsp_county_counts
    description: >
      One row per county in the HMDA or USPS files, with their sums, and whether each is whole enough to replace HUD's.

  - name: nsp_county_predictors
    description: >
      One row per county that any input names, with each predictor from the best source that has it, and that source.

  - name: nsp_county_prices
    description: >
      One row per county, with FHFA's price change for it. `is_metropolitan` is NULL where the definitions do not show
      it.
    columns:
      - {name: county_geoid, description: "The county's five digits."}
      - {name: is_metropolitan, description: "False for a micropolitan or rural county."}
      - {name: price_change, description: "Percent change from the peak. NULL if the index lacks the county's area."}
      - {name: price_change_source, description: "fhfa_division, fhfa_metro or fhfa_nonmetro."}
      - {name: may_miss_peak, description: "Whether the index lacks years in which the peak may lie."}

  - name: nsp_estimates
    description: >
      One row per county, tract and county-place, with HUD's formula applied. This is the only place where it stands.
    columns:
      - {name: area_level, description: "county, tract or place."}
      - {name: area_id, description: "The county's or tract's code, or the county's and then the place's."}
      - {name: state_fips, description: "The state's two digits."}
      - {name: state_code, description: "The state's postal code."}
      - {name: county_name, description: "The county's name."}
      - {name: households, description: "Households in 2000, from HUD's files."}
      - {name: loans, description: "Conventional originations in the loan years."}
      - {name: high_cost_loans, description: "Those that are high cost."}
      - {name: addresses, description: "Residential addresses."}
      - {name: vacant_addresses, description: "Those vacant for 90 days."}
      - {name: high_cost_rate, description: "Percent of loans that are high cost."}
      - {name: vacancy_rate, description: "Percent of addresses that are vacant."}
      - {name: price_change, description: "Percent change of house prices from their peak: zero or less."}
      - {name: unemployment_rate, description: "Percent unemployed, before the cap."}
      - {name: predicted_rate, description: "The regression's rate, after the floor and before scaling."}
      - {name: mortgages, description: "The area's share of its state's mortgages, not rounded."}
      - {name: scale_factor, description: "k: what makes the state's counties add up to its starts."}
      - {name: foreclosures, description: "Estimated foreclosure starts."}
      - {name: foreclosure_rate, description: "Starts per 100 mortgages."}
      - {name: reason, description: "Why there is no rate."}
      - {name: price_change_source, description: "{{ doc('nsp_price_change_source') }}"}
      - {name: unemployment_source, description: "{{ doc('nsp_unemployment_source') }}"}
      - {name: loans_source, description: "{{ doc('nsp_loans_source') }}"}
      - {name: vacancy_source, description: "{{ doc('nsp_vacancy_source') }}"}
      - {name: totals_origin, description: "{{ doc('nsp_totals_origin') }}"}

  - name: nsp_loan_counts
    description: >
      One row per loan year, county and tract, with HMDA's loans. Those that a second file repeats count once.

  - name: nsp_loan_overlaps
    description: >
      One row per pair of HMDA files that have a county and year in common. The verdict is `repeat` if they agree in all
      of those, `overlap` if they hold only some of the same loans, and `apart` if they are parts of one whole.
      It is `unknown` if they differ and have no sequence numbers.

  - name: nsp_metro_areas
    description: >
      One row per metro area or division, and whether it is found in the definitions, the price index or both.
    columns:
      - {name: area_code, description: "The division's code, or else the metro area's."}
      - {name: file_name, description: "The definitions' file, or the index's for an area that only it has."}
      - {name: found_in, description: "both, definitions or index."}

  - name: nsp_part_unemployment
    description: >
      One row per block-group part, with BLS's rate for its place, or NULL where BLS has none.

  - name: nsp_place_predictors
    description: >
      One row per place within a county, with its predictors. A tract's counts are shared out as its people are.

  - name: nsp_predictors
    description: >
      One row per county, tract and county-place. Both ways in meet here, with rates in percentage points.

  - name: nsp_price_changes
    description: >
      One row per index area, with its price in the reference quarter against the highest in that quarter of any year.
      The change is zero or negative, because the reference year is among those years.

  - name: nsp_refit
    description: >
      One row per term of HUD's regression, refitted by least squares on the states that are loaded.

  - name: nsp_risk_scores
    description: >
      One row per block-group part, with its tract's rates, its eligibility and a score from 1 to 10. HUD did not
      publish how it combined the two rates. This rule is ours: deciles of the mean of their national ranks.

  - name: nsp_state_predictors
    description: >
      One row per state, with its totals, and its counties' predictors weighted by loans.

  - name: nsp_state_totals
    description: >
      One row per state that has totals: the user's, or else the sums of HUD's own county estimates.

  - name: nsp_tract_counts
    description: >
      One row per tract, with its loans and addresses from the agencies' files. Loans that have a county and no tract
      are a row with no tract.

  - name: nsp_tract_predictors
    description: >
      One row per tract that any input names, with each predictor from the best source that has it, and that source.
