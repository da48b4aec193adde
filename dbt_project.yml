name: housing_warehouse
version: "0.1.0"
profile: housing_warehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target]

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true

on-run-start: "{{ record_start() }}"
on-run-end: "{{ record_results(results) }}"

# Override any of these with --vars. A value must keep the type that it has here.
vars:
  # ERA step 4: the share of a ZIP's homes that one county must hold.
  era_zip_county_share: 0.95
  # ERA step 5. The amount limit is this percentile of amounts, unless era_amount_limit fixes it in dollars.
  era_amount_percentile: 0.999
  era_amount_limit: null
  # When true, a city's payment is inside its jurisdiction anywhere in the city's counties.
  era_city_check_by_county: false
  era_min_usps_match_pct: 80
  # ERA step 6: the share of rows that must pass, and spending as a share of the allocation.
  era_min_ok_share: 0.79
  era_max_spent_share: 1.10
  era1_min_spent_share: 0.80
  era2_min_spent_share: 0.50
  # Down to these shares a grantee still passes, if its spending is within the tolerance of Treasury's.
  era1_min_confirmable_share: 0.50
  era2_min_confirmable_share: 0.25
  era_treasury_tolerance: 0.20
  # ERA steps 6 and 7: the share of an area's people that failing grantees may serve.
  era_max_overlap_share: 0.20
  # ERA steps 7 and 8.
  era_last_payment_date: "2023-03-31"
  era_min_addresses: 11
  # all: the published method. own: the loaded payments alone, with no grantee or county left out.
  era_scope: all
  # When true, also withhold figures from which a suppressed cell could be worked out.
  era_complementary_suppression: false

  # HSI: a state and income cell with fewer respondents is thin.
  hsi_min_respondents: 30

  # NSP: the floor on the predicted rate and the cap on unemployment, in points. null turns one off.
  nsp_rate_floor: 0
  nsp_unemployment_cap: 10
  # NSP: the period. Prices are taken in the quarter of the reference month.
  nsp_reference_year: 2008
  nsp_reference_month: 6
  nsp_first_peak_year: 2000
  nsp_first_loan_year: 2004
  nsp_last_loan_year: 2006
  nsp_high_cost_spread: 3
  nsp_eligible_pct: 51
  nsp_large_county_households: 15000
  nsp_significance_level: 0.05
  # How HUD's files write a rate that has no % sign: auto, fraction or percent.
  nsp_hud_rate_unit: auto

seeds:
  housing_warehouse:
    +schema: seeds
    era: {+tags: era}
    hsi: {+tags: hsi}
    nsp: {+tags: nsp}

# Tags go by folder. selectors.yml adds what each method reads.
models:
  housing_warehouse:
    +materialized: table
    staging:
      +schema: staging
      phpdf: {+tags: era}
      corrections: {+tags: era}
      era_reference: {+tags: era}
      acs: {+tags: hsi}
      pulse: {+tags: hsi}
      hud_nsp: {+tags: nsp}
      nsp_sources: {+tags: nsp}
    reference:
      +schema: reference
    prepare:
      +schema: prepare
      +tags: era
    dedupe:
      +schema: dedupe
      +tags: era
    impute:
      +schema: impute
      +tags: era
    checks:
      +schema: checks
      +tags: era
    aggregate:
      +schema: aggregate
      +tags: era
    estimates:
      +schema: estimates
      hsi: {+tags: hsi}
      nsp: {+tags: nsp}
    notices:
      +schema: notices
      payments: {+tags: era}
      era_reference: {+tags: era}
      acs: {+tags: hsi}
      pulse: {+tags: hsi}
      nsp: {+tags: nsp}
    marts:
      +schema: marts
      +contract:
        enforced: true
      +persist_docs:
        relation: true
        columns: true
      era: {+tags: era}
      hsi: {+tags: hsi}
      nsp: {+tags: nsp}
    analysis:
      +schema: analysis
      +materialized: view
      +tags: era
