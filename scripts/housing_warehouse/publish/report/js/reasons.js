// Why a figure is missing, or low, in a reader's words. The marts and the queries give each reason a code.

const REASONS = {
  // Rental assistance.
  suppressed: "too few addresses were paid to publish a figure",
  grantee_not_included: "a grantee's submitted data could not be used",
  outside_method: "the method does not reach there",
  no_aid_files: "neither payment files nor the authors' released figures are loaded",
  none_released: "the authors' release lists no payment",
  none_paid: "the loaded payments hold none there",
  own_payments: "the loaded payments do not reach there",
  files_missing: "some payment files are missing",
  left_out: "the authors left it out of their release, so its aid is unknown",
  no_aid: "it has no figure of aid",
  no_index: "it has no modelled figure of renters at risk",
  no_aid_months: "no monthly figures of aid are loaded",
  no_survey_in_months: "no loaded survey period ends in a month of its payments",
  // The index.
  no_housing_costs: "the Census Bureau's table of housing costs (DP04) is missing",
  acs_planning_regions: "the Census Bureau's tables have planning regions in place of counties",
  no_incomes: "the Census Bureau's tables of incomes (S2503 and S2506) are missing",
  no_renter_incomes: "the Census Bureau's table of renters' incomes (S2503) is missing",
  no_owner_incomes: "the Census Bureau's table of owners' incomes (S2506) is missing",
  acs_gap: "the Census Bureau's tables lack a figure that it needs",
  acs_contradiction: "the Census Bureau's tables that are loaded contradict each other",
  no_rate: "a figure of the Census Bureau's tables or survey is missing",
  no_pulse_weeks: "two successive weeks of the Household Pulse Survey are missing",
  no_pulse_state: "the loaded weeks of the Household Pulse Survey do not reach there",
  no_confidence_question: "no loaded week of the survey asked a question that it needs",
  no_owners: "it has no owners",
  no_renters: "it has no renters",
  none_at_risk: "it has no renters, or none at risk",
  no_renter_count: "no loaded table counts its renters",
  // Foreclosures.
  no_foreclosure_files: "no file of HUD's foreclosure inputs is loaded",
  no_foreclosure_row: "the foreclosure files have no row for it",
  no_loans: "the foreclosure files give it no loans",
  loans_missing: "the count of loans is missing",
  high_cost_loans_missing: "the count of high-cost loans is missing",
  price_change_missing: "the change in house prices is missing",
  unemployment_missing: "the unemployment rate is missing",
  state_total_missing: "its state's total of foreclosures is missing",
  period_total_missing: "no state totals of foreclosures are loaded for the period that is set",
  nothing_to_scale: "the model predicts no foreclosure in its state",
  no_mortgages: "its estimated mortgages round to zero",
  // Need.
  no_chas: "HUD's table of low-income renters (CHAS) is not loaded",
  no_chas_row: "HUD's table of low-income renters (CHAS) has no row for it",
  chas_gap: "HUD's table of low-income renters (CHAS) has an empty cell for it",
  chas_planning_regions: "HUD's table has planning regions in place of counties",
  no_filings: "no eviction records for it are loaded",
  missing_months: "the court records have gaps",
  partial_area: "the records cover only a part",
  undercount: "this count is known to miss cases",
  sealed_cases: "sealed cases are missing",
  failed_month: "a month seems to be missing",
  // A region's codes.
  planning_region: "it is made of Connecticut's planning regions, and this source gives the former counties",
  retired: "its counties were split before 2020",
  unknown: "its codes are no county's",
};

/** A code that is added to the SQL alone still reads as words. */
const plainly = (code) => REASONS[code] ?? (code ? code.replaceAll("_", " ") : "an input is missing");
const asSentence = (code) => code && `${capitalised(plainly(code))}.`;

/** The commonest cause among these rows. It is said to be "most often" so if there are others. */
function causes(rows, name) {
  const counts = tally(rows, name);
  return counts.length ? `${counts.length > 1 ? "most often " : ""}${plainly(counts[0][0])}` : null;
}

const whyNot = (place, name) => causes(summedCounties(place), name) ?? (place.region_code ? plainly(place.region_code) : "no input covers its counties");
