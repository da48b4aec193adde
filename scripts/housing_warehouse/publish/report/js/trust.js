// How far to trust it: each method against what happened, and what ERA leaves out.

const THRESHOLDS = { passes_coverage: "Submitted data", passes_quality: "Row quality", passes_spending: "Spending", is_included: "Geography" };
const FATES = {
  not_a_payment: "Is a payment", void: "Not void", reversed: "Not reversed", unknown_grantee: "Known grantee", dropped_file: "File not dropped",
  duplicate_across_grantees: "Unique across grantees", duplicate_across_files: "Unique across files",
  duplicate_within_file: "Unique within its file", territory: "Not a territory's", other_vintage_chosen: "In the chosen vintage",
  grantee_not_included: "Grantee included", no_county: "Has a county", failed_row_checks: "Passes row checks",
  county_not_covered: "County covered", after_last_date: "Paid by the last date",
};

/** Steps are pairs of a name and a function that counts what is left after it in an aggregation. */
function funnel(id, title, steps) {
  const rows = steps.map(([step, left]) => ({ step, inTotals: left("county_total"), byMonth: left("county_month") }));
  return panel(id, title, null, dataTable(id, rows, [
    { title: "Step", value: "step" },
    { title: "In totals", value: "inTotals", format: whole },
    { title: "By month", value: "byMonth", format: whole },
    { title: "Left in totals (%)", value: (row) => Math.round((1000 * row.inTotals) / rows[0].inTotals) / 10, format: percent, bar: true },
  ], { limit: 30, sorts: false }));
}

function granteeFunnel() {
  const [verdicts, flags] = [tables.verdicts.all(), Object.keys(THRESHOLDS)];
  const passing = (count) => (aggregation) => verdicts.filter((row) => row.aggregation === aggregation && flags.slice(0, count).every((flag) => row[flag])).length;
  const steps = ["All grantees", ...Object.values(THRESHOLDS)].map((name, i) => [name, passing(i)]);
  return verdicts.length > 0 && !isOwnScope && funnel("grantee-funnel", "Grantees left after each of ERA's thresholds", steps);
}

function rowFunnel() {
  const ledger = tables.ledger.all();
  if (!ledger.length) return gap("what became of the payment rows", "no payment files are loaded");
  const present = distinct(ledger.map((row) => row.fate));
  const fates = distinct([...Object.keys(FATES), ...present]).filter((fate) => fate !== "aggregated" && present.includes(fate));
  const left = (count) => (aggregation) => total(ledger.filter((row) => row.aggregation === aggregation && !fates.slice(0, count).includes(row.fate)), "row_count");
  const names = ["All rows", ...fates.map((fate) => FATES[fate] ?? `Not: ${inWords(fate)}`)];
  return funnel("row-funnel", "Payment rows left after each step", names.map((name, i) => [name, left(i)]));
}

function trustView() {
  const answer = sentences(
    validations.length > 0 && "Foreclosures and risk are modelled, so we set each against what was observed. A correlation (r) of 1 would be a perfect match, and 0 none. One that rests on few counties says little.",
    grantees.length > 0 && !isOwnScope && "Rental assistance is counted, not estimated, but the method leaves out grantees whose submitted files could not be used.",
  );
  return [
    heading([nation], "How far to trust it", answer || "This build has no outcome to set its estimates against."),
    layOut([stateTestPanel(), labTestPanel()], headlines.length ? [...headlines.map(validationPanel), untested] : [hasExtras && validationGap()], [validationTable()], [granteeFunnel(), rowFunnel()], [granteePanel(nation, grantees)]),
  ];
}
