// How far to trust it: each method against what happened, and what ERA leaves out.

const validations = tables.validation.all();
const pairKey = (row) => [row.method, row.measure, row.benchmark, row.period].join("|");

const OUTCOME_NAMES = {
  mortgages_90_days_late: "mortgages 90 days late",
  mortgages_30_89_days_late: "mortgages 30 to 89 days late",
  renters_threatened_with_eviction: "renters threatened with eviction",
  eviction_filings: "eviction filings per 100 renters",
};
const METHOD_NAMES = { NSP: "HUD's estimate", "HSI baseline": "The index's baseline", HSI: "The published index", "HSI smoothed": "Our smoothed index" };
const ESTIMATE_NAMES = { foreclosure_rate: "foreclosure rate", owner_pct_at_risk: "owners at risk", renter_pct_at_risk: "renters at risk" };
const estimateName = (row) => ESTIMATE_NAMES[row.measure] ?? inWords(row.measure);
const outcomeName = (row) => OUTCOME_NAMES[row.benchmark] ?? inWords(row.benchmark);
const validationTitle = (row) => `${METHOD_NAMES[row.method] ?? row.method}: ${estimateName(row)}`;
const validationPeriod = ({ period }) => (period.length === 7 ? monthText(`${period}-01`) : period);

const headlines = having(validations.filter((row) => row.is_headline && row.scope === "national"), "correlation").sort((a, b) => b.correlation - a.correlation);

function validationSentence(row) {
  const within = validations.find((other) => other.scope === "within_states" && pairKey(other) === pairKey(row));
  const withinStates = isKnown(within?.correlation) ? `, and ${correlationText(within.correlation)} within states` : "";
  const evidence = `r = ${correlationText(row.correlation)} across ${countyCount(row.counties)}${withinStates}`;
  // One period could flatter the method, so the others are given too.
  const all = having(validations, "correlation").filter((other) => other.scope === row.scope && pairKey({ ...other, period: row.period }) === pairKey(row));
  const range = all.length > 1 ? ` (${extent(all.map((other) => other.correlation)).map(correlationText).join(" to ")} across counties in all ${all.length} periods)` : "";
  return `Judged by ${outcomeName(row)} in ${validationPeriod(row)}, it ${row.verdict}: ${evidence}${range}.`;
}

const validationGap = () => gap("Each method against what happened", commonest(counties, "outcome_reason") ?? "Too few counties have both an estimate and an outcome.");

/** The estimate that the page leans on most is the one for which an outcome is hardest to get. */
const untested = tables.smoothed.length > 0 && !headlines.some((row) => row.method === "HSI smoothed" && row.measure === "renter_pct_at_risk")
  && gap("Our smoothed index: renters at risk", "It is not tested: no eviction figures that are loaded cover enough counties in the survey's years.");

function trustSummary() {
  if (!headlines.length) return validationGap();
  const findings = [...headlines.map((row) => ({ what: validationTitle(row), reason: validationSentence(row) })), untested].filter(Boolean);
  const items = findings.map(({ what, reason }) => html("li", {}, html("strong", {}, `${what}.`), " ", reason));
  return panel("trust-summary", ["How far to trust it", oursTag()], null, html("ul", {}, items), html("p", {}, linkTo({ href: "#trust" }, "See the plots, and what ERA leaves out")));
}

function validationPanel(row, number) {
  const points = tables.validation_points.of({ id: pairKey(row) }).map((point) => ({ label: point.id, ...countyById.get(point.id), ...point }));
  const axis = (title, value) => ({ title: capitalised(title), value, format: percent, tickFormat: shortPercent });
  const axes = [axis(`estimated ${estimateName(row)}`, "estimate"), axis(outcomeName(row), "outcome")];
  const style = { NSP: "nsp", "HSI smoothed": "smoothed" }[row.method] ?? "published";
  const columns = [{ ...COUNTY_COLUMNS[0], link: (point) => point.href && point }, COUNTY_COLUMNS[1], ...axes];
  return panel(`validation-${number}`, validationTitle(row), validationSentence(row),
    points.length > 0 && [scatterChart(validationTitle(row), points, ...axes, { style, height: 290 }), figuresBehind(() => dataTable("validation-counties", points, columns))]);
}

function validationTable() {
  const columns = [
    { title: "Estimate", value: validationTitle, searched: true },
    { title: "Outcome", value: (row) => capitalised(outcomeName(row)), searched: true },
    { title: "Period", value: "period", searched: true },
    { title: "Scope", value: (row) => inWords(row.scope), searched: true },
    { title: "Counties", value: "counties", format: whole },
    { title: "Correlation", value: "correlation", format: correlationText, gap: () => "None" },
    { title: "Verdict", value: "verdict", text: capitalised, searched: true },
  ];
  return validations.length > 0 && panel("validation-table", "Each comparison", "The plots show one period each. These are all of them.", dataTable("validation", validations, columns, { search: "Filter comparisons", limit: 8 }));
}

const THRESHOLDS = { passes_coverage: "Submitted data", passes_quality: "Row quality", passes_spending: "Spending", is_included: "Geography" };
const FATES = {
  not_a_payment: "Is a payment", unknown_grantee: "Known grantee", dropped_file: "File not dropped",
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
  if (!ledger.length) return gap("What became of the payment rows", "No payment files are loaded.");
  const present = distinct(ledger.map((row) => row.fate));
  const fates = distinct([...Object.keys(FATES), ...present]).filter((fate) => fate !== "aggregated" && present.includes(fate));
  const left = (count) => (aggregation) => total(ledger.filter((row) => row.aggregation === aggregation && !fates.slice(0, count).includes(row.fate)), "row_count");
  const names = ["All rows", ...fates.map((fate) => FATES[fate] ?? `Not: ${inWords(fate)}`)];
  return funnel("row-funnel", "Payment rows left after each step", names.map((name, i) => [name, left(i)]));
}

function trustView() {
  const answer = sentences(
    headlines.length > 0 && "Foreclosures and risk are estimates, so we set each against what was observed. A correlation (r) of 1 would be a perfect match across counties, and 0 none.",
    grantees.length > 0 && !isOwnScope && "Rental assistance is counted, not estimated, but the method leaves out grantees whose records fail its checks.",
  );
  return [
    heading([nation], "How far to trust it", answer || "This build has no outcome to set its estimates against."),
    layOut(headlines.length ? [...headlines.map(validationPanel), untested] : [validationGap()], [validationTable()], [granteeFunnel(), rowFunnel()], [granteePanel(nation, grantees)]),
  ];
}
