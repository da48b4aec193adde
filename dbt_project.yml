name: housing_warehouse
version: "0.5.0"
profile: housing_warehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

test-paths: [tests/dbt]
clean-targets: [target]

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true
  skip_nodes_if_on_run_start_fails: true
  # At any other level, `dbt show` copies payment rows to logs/dbt.log. --log-level-file debug writes that log.
  log_level_file: none

on-run-start: "{{ record_start() }}"
on-run-end: "{{ record_results(results) }}"

# Override any of these with --vars. var_ranges.yml says what each may be.
vars:
  # false builds the three published methods alone, without our additions in models/extras.
  with_extras: true

  # ERA step 3: the fields in which two rows must agree to be duplicates. Each rule has its own list.
  era_same_across_grantees: [
    address_line_1, address_line_2, address_line_3, city_name, state_code, zip5, zip4,
    payee_type, type_of_assistance, amount_of_payment, date_of_payment, start_date, end_date, program
  ]
  era_same_across_files: [
    address_line_1, address_line_2, address_line_3, city_name, state_code, zip5, zip4,
    payee_type, type_of_assistance, amount_of_payment, date_of_payment, start_date, end_date, program
  ]
  era_same_within_file: [
    address_line_1, address_line_2, address_line_3, city_name, state_code, zip5, zip4,
    payee_type, type_of_assistance, amount_of_payment, date_of_payment, start_date, end_date, program
  ]
  # ERA step 4: a ZIP code places a payment only if one county has this share of its residential addresses.
  era_zip_county_share: 0.95
  # ERA step 5. The amount limit is this percentile of amounts, unless era_amount_limit fixes it in dollars.
  era_amount_percentile: 0.999
  era_amount_limit: null
  # When true, a city's payment is inside its jurisdiction anywhere in the city's counties.
  era_city_check_by_county: false
  # A geocode is of good quality only if USPS matched at least this percent of the address.
  era_min_usps_match_pct: 80
  # ERA step 6: the share of rows that must pass, and spending as a share of the allocation.
  era_min_ok_share: 0.79
  era_max_spent_share: 1.10
  era1_min_spent_share: 0.80
  era2_min_spent_share: 0.50
  # A grantee that spent less, but at least these shares, passes if its spending is within the tolerance of Treasury's.
  era1_min_confirmable_share: 0.50
  era2_min_confirmable_share: 0.25
  era_treasury_tolerance: 0.20
  # Ours: Treasury's figure of assistance is doubtful if it is this much above both the allocation and total spending.
  era_doubtful_excess_share: 0.10
  # ERA steps 6 and 7: the share of an area's people that failing grantees may serve.
  era_max_overlap_share: 0.20
  # ERA steps 7 and 8: the last day whose payments count, and the addresses that a cell needs to be shown.
  era_last_payment_date: "2023-03-31"
  era_min_addresses: 11
  # `all` is the published method. `own` counts the loaded payments alone, and leaves out no grantee or county.
  era_scope: all
  # With era_scope own, the amount limit is at least this: the authors' national figure.
  era_own_amount_limit: 73541
  # When true, also withhold figures from which a suppressed cell could be worked out.
  era_complementary_suppression: false
  # The private review: with no covered period, the same amount within this many days may be a double payment.
  era_double_payment_days: 7
  # At a home with very many payments, each is compared with at least this many of the others.
  era_double_payment_block: 50
  # A second payment of under this share of the first is a top-up, and is not listed.
  era_top_up_share: 0.25
  # The months of aid that a case may get: in all, and under ERA1. ERA paid for no period that ended before this day.
  era_max_months: 18
  era1_max_months: 15
  era_first_covered_date: "2020-03-13"
  # A month's amount is unusual at this many times that of the home's other months.
  era_unusual_amount_ratio: 3
  # With no ZIP crosswalk, a county's program gets a warning about ZIP prefixes with under this share of its homes.
  era_rare_zip_share: 0.01
  # If this share of an export's amounts is negative, the export is taken to write its payments as negative.
  era_negative_ledger_share: 0.8
  # An export gets a warning that its amounts may be cents if they are whole numbers with a median this large.
  era_cents_from_amount: 10000
  # A submitted file gets a warning when more than this share of it is lost at one step, cannot be tested for
  # duplicates, or is at crowded addresses.
  era_unusual_share: 0.2
  # An address is crowded if it has more payments than this of one kind for one month. It may be the payee's address.
  era_max_monthly_payments: 5
  # The rows that are sampled from each submitted file of a PHPDF, to find crowded addresses.
  era_sampled_rows: 2000

  # HSI: the rate of a state and income category is marked as thin if it has fewer respondents than this.
  hsi_min_respondents: 30
  # HSI, smoothed: the periods from which a state's factor and the nation's pattern by income are taken.
  hsi_smoothing_periods: 12
  # With this many effective respondents, a state's factor is half its own and half borrowed from a wider group.
  hsi_state_prior_owners: 500
  hsi_state_prior_renters: 30
  # A state's owners are expected to differ from the nation's by this share of what its renters do.
  hsi_owners_follow_renters: 0.7
  # With this many effective respondents, the rate of a state and income category is half its own and half modelled.
  hsi_cell_prior_owners: 1500
  hsi_cell_prior_renters: 300
  # After week 45, the missing answer on confidence is estimated from this many of the last weeks that asked it.
  # With hsi_bridge_prior_respondents respondents, a state and income category gives half of its own estimate.
  hsi_bridge_weeks: 6
  hsi_bridge_prior_respondents: 30
  # Biases that the margins count, as shares of a rate. docs/extras/smoothing.md says what each is.
  hsi_owner_drift_share: 0.01
  hsi_renter_drift_share: 0.025
  hsi_state_bias_share: 0.04
  hsi_income_bias_share: 0.07
  hsi_bridge_bias_share: 0.03
  # Validation: the correlations from which an estimate ranks counties well, and weakly.
  validation_strong_r: 0.7
  validation_weak_r: 0.3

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
  # NSP: a raw file is taken to be whole if it has this share of HUD's count, of a state's counties, or of another
  # file's tracts.
  nsp_min_coverage_share: 0.9
  # NSP: implausible values refuse a file only if it has at least this many areas, or this many loans.
  nsp_min_areas_to_judge: 20
  nsp_min_loans_to_judge: 1000
  # NSP: the metro definitions are taken to be incomplete if they lack more than this many areas of the price index.
  nsp_max_unlisted_areas: 5
  # NSP: two HMDA files overlap if they are seen to share a loan in this share of their common counties.
  nsp_loan_overlap_share: 0.01
  # NSP: state totals with more starts than this per 100 mortgages get a warning.
  nsp_max_starts_pct: 25

  # Court filings: a site lists only part of a county if the county has more households than this for each tract listed.
  need_max_households_per_tract: 3000
  # If a site spans several counties and more than this share of its cases is sealed, each count is a lower bound.
  need_max_sealed_share: 0.05
  # A month that LSC omits is zero where a usual month has fewer filings than this.
  need_zero_below_filings: 10
  # Where a usual month has at least this many filings, a month with under this share of them may be incomplete.
  need_failure_from_filings: 20
  need_failure_share: 0.25

  # Input checks. A file confirms a condition when this share of its areas or rows meets it.
  input_min_fit_share: 0.9
  # Below this share it is another kind of file, and is refused.
  input_min_join_share: 0.5
  # With fewer areas or rows than this, a poor fit is a warning only.
  input_min_rows: 20
  # How far rounded shares may be from adding up to 1, and rounded parts from their total.
  input_sum_tolerance: 0.02
  # If half of Treasury's figures are smaller, they are not in dollars.
  era_min_median_dollars: 30000
  # Two ACS tables contradict each other if their counts of the same households differ by more than this share.
  acs_max_table_gap_share: 0.1
  # A table of every state with no more counties than this is a one-year table.
  acs_one_year_max_counties: 900

  # Your own weights are taken to be in another unit if they are this many times smaller or larger than the seed's.
  weights_unit_ratio: 20

seeds:
  housing_warehouse:
    +schema: seeds
    # A seed has no history, and an edit may change its columns.
    +full_refresh: true
    era: {+tags: era}
    acs: {+tags: hsi}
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
      sharing: {+tags: era}
      files: {+tags: [era, hsi, nsp, need]}
      weights: {+tags: [hsi, nsp]}
      settings: {+tags: era}
    marts:
      <<: &marts
        +schema: marts
        +contract: {enforced: true}
        +persist_docs: {relation: true, columns: true}
      era: {+tags: era}
      hsi: {+tags: hsi}
      nsp: {+tags: nsp}
    analysis:
      +schema: analysis
      +materialized: view
      # dbt would give a tag of this whole folder to `analyses` too.
      payments: {+tags: era}
      era_traced_payments: {+tags: era}
      former_names: {+tags: era}
    # Each of these models is switched off by its own first line, because `+enabled` here would not see the vars above.
    extras:
      own_payments:
        +tags: era
        staging: {+schema: staging}
        reference: {+schema: reference}
        prepare: {+schema: prepare}
        notices: {+schema: notices}
      review:
        +tags: era
        staging: {+schema: staging}
        prepare: {+schema: prepare}
        aggregate: {+schema: aggregate}
        notices: {+schema: notices}
        analysis: {+schema: analysis, +materialized: view}
      disclosure:
        +tags: era
        prepare: {+schema: prepare}
        aggregate: {+schema: aggregate}
        notices: {+schema: notices}
        marts: *marts
      breakdowns:
        +tags: era
        aggregate: {+schema: aggregate}
        marts: *marts
      smoothing:
        +tags: hsi
        estimates: {+schema: estimates}
        notices: {+schema: notices}
        marts: *marts
      scenarios:
        +tags: hsi
        estimates: {+schema: estimates}
        marts: *marts
      regions:
        staging: {+schema: staging}
        reference: {+schema: reference}
        estimates: {+schema: estimates}
        notices: {+schema: notices, +tags: hsi}
        marts: *marts
      need:
        +tags: need
        staging: {+schema: staging}
        estimates: {+schema: estimates}
        notices: {+schema: notices}
        marts: *marts
      profiles:
        estimates: {+schema: estimates}
        notices: {+schema: notices}
        marts: *marts
      validation:
        staging: {+schema: staging, +tags: hsi}
        aggregate: {+schema: aggregate, +tags: era}
        estimates: {+schema: estimates}
        notices: {+schema: notices, +tags: hsi}
        marts:
          <<: *marts
          era_reconciliation: {+tags: era}
