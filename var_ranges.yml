# What each var of dbt_project.yml may be. The command and plain dbt both refuse anything else.
# min and max are allowed values, and max may name a var. A var that is not listed may be anything.
with_extras: {true_or_false: true}
era_same_across_grantees: &fields
  some_of: [
    address_line_1, address_line_2, address_line_3, city_name, state_code, zip5, zip4,
    payee_type, type_of_assistance, amount_of_payment, date_of_payment, start_date, end_date, program
  ]
era_same_across_files: *fields
era_same_within_file: *fields
era_zip_county_share: {min: 0, max: 1}
era_amount_percentile: {above: 0, max: 1}
era_amount_limit: {above: 0, or_null: true}
era_min_usps_match_pct: {min: 0, max: 100}
era_min_ok_share: {min: 0, max: 1}
era_max_spent_share: {above: 0}
era1_min_spent_share: {min: 0, max: 1}
era2_min_spent_share: {min: 0, max: 1}
era1_min_confirmable_share: {min: 0, max: 1}
era2_min_confirmable_share: {min: 0, max: 1}
era_treasury_tolerance: {min: 0, max: 1}
era_doubtful_excess_share: {min: 0}
era_max_overlap_share: {min: 0, max: 1}
era_last_payment_date: {min: "2020-01-01"}
era_min_addresses: {whole: true, min: 1}
era_double_payment_days: {whole: true, min: 0, max: 366}
era_double_payment_block: {whole: true, min: 1}
era_top_up_share: {min: 0, max: 1}
era_max_months: {whole: true, min: 1}
era1_max_months: {whole: true, min: 1}
era_first_covered_date: {min: "1970-01-01"}
era_unusual_amount_ratio: {above: 1}
era_rare_zip_share: {min: 0, max: 1}
era_negative_ledger_share: {above: 0.5, max: 1}
era_cents_from_amount: {above: 0}
era_unusual_share: {min: 0, max: 1}
era_max_monthly_payments: {whole: true, min: 1}
era_sampled_rows: {whole: true, min: 1}
era_scope: {one_of: [all, own]}
era_own_amount_limit: {above: 0}

hsi_min_respondents: {whole: true, min: 0}
hsi_smoothing_periods: {whole: true, min: 1}
hsi_state_prior_owners: {min: 0}
hsi_state_prior_renters: {min: 0}
hsi_owners_follow_renters: {min: 0, max: 1}
hsi_cell_prior_owners: {min: 0}
hsi_cell_prior_renters: {min: 0}
hsi_bridge_weeks: {whole: true, min: 1}
hsi_bridge_prior_respondents: {min: 0}
hsi_owner_drift_share: {min: 0, max: 1}
hsi_renter_drift_share: {min: 0, max: 1}
hsi_state_bias_share: {min: 0, max: 1}
hsi_income_bias_share: {min: 0, max: 1}
hsi_bridge_bias_share: {min: 0, max: 1}
validation_strong_r: {min: 0, max: 1}
validation_weak_r: {min: 0, max: validation_strong_r}

nsp_rate_floor: {min: -100, max: 100, or_null: true}
nsp_unemployment_cap: {min: 0, max: 100, or_null: true}
nsp_reference_year: {whole: true, min: 1975, max: 2100}
nsp_reference_month: {whole: true, min: 1, max: 12}
nsp_first_peak_year: {whole: true, min: 1900, max: nsp_reference_year}
nsp_first_loan_year: {whole: true, min: 1975, max: nsp_last_loan_year}
nsp_last_loan_year: {whole: true, min: 1975, max: 2100}
nsp_high_cost_spread: {min: 0, max: 100}
nsp_eligible_pct: {min: 0, max: 100}
nsp_large_county_households: {min: 0}
nsp_significance_level: {above: 0, max: 1}
nsp_hud_rate_unit: {one_of: [auto, fraction, percent]}
nsp_min_coverage_share: {min: 0, max: 1}
nsp_min_areas_to_judge: {whole: true, min: 1}
nsp_min_loans_to_judge: {whole: true, min: 1}
nsp_max_unlisted_areas: {whole: true, min: 0}
nsp_loan_overlap_share: {min: 0, max: 1}
nsp_max_starts_pct: {min: 0, max: 100}

input_min_fit_share: {min: 0, max: 1}
input_min_join_share: {min: 0, max: 1}
input_min_rows: {whole: true, min: 1}
input_sum_tolerance: {min: 0, max: 1}
era_min_median_dollars: {min: 0}
acs_max_table_gap_share: {min: 0, max: 1}
acs_one_year_max_counties: {whole: true, min: 0}

weights_unit_ratio: {above: 1}
era_city_check_by_county: {true_or_false: true}
# Without the extras it could withhold nothing, and more would be published than was asked for.
era_complementary_suppression: {true_or_false: true, needs: with_extras}
need_max_households_per_tract: {above: 0}
need_max_sealed_share: {min: 0, max: 1}
need_zero_below_filings: {min: 0}
need_failure_from_filings: {min: 0}
need_failure_share: {min: 0, max: 1}
