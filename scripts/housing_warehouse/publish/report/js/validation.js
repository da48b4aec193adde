// Each estimate against what happened, from method_validation.

const validations = tables.validation.all();
const pairKey = (row) => [row.method, row.measure, row.benchmark, row.period].join("|");

const OUTCOME_NAMES = {
  mortgages_90_days_late: "mortgages 90 days late",
  mortgages_30_89_days_late: "mortgages 30 to 89 days late",
  renters_threatened_with_eviction: "renters threatened with eviction",
  eviction_filings: "the Eviction Lab's filings, counted or modelled",
  eviction_filings_from_courts: "the Eviction Lab's filings from courts",
  eviction_filings_modelled: "the Eviction Lab's modelled filings",
  court_filings: "court filings",
  state_filings_pct_of_2019: "each state's filings against its 2019",
  state_filings_per_100_renters: "each state's filings per renter",
};
const METHOD_NAMES = { NSP: "HUD's estimate", "HSI baseline": "The index's baseline", HSI: "The published index", "HSI smoothed": "Our smoothed index", "Past filings": "The court count of 2018 and 2019", "Eviction Lab": "The Eviction Lab's figure for 2018" };
const ESTIMATE_NAMES = { foreclosure_rate: "foreclosure rate", owner_pct_at_risk: "owners at risk", renter_pct_at_risk: "renters at risk", filings_per_100_renters: "filings per renter" };
const UNITS = { county: ["county", "counties"], state: ["state"], state_quarter: ["state-quarter"] };
const estimateName = (row) => ESTIMATE_NAMES[row.measure] ?? inWords(row.measure);
const outcomeName = (row) => OUTCOME_NAMES[row.benchmark] ?? inWords(row.benchmark);
const validationTitle = (row) => `${METHOD_NAMES[row.method] ?? row.method}: ${estimateName(row)}`;
const validationPeriod = ({ period }) =>
  (period === "latest" ? "each county's latest year" : /^\d{4}-\d\d$/.test(period) ? monthText(`${period}-01`) : period.replace("-", " to ").replaceAll("Q", " Q"));

const headlines = having(validations.filter((row) => row.is_headline && row.scope === "national"), "correlation").sort((a, b) => b.correlation - a.correlation);
const stateTests = having(validations.filter((row) => row.unit !== "county"), "correlation").sort((a, b) => b.counties - a.counties);

function validationText(row) {
  const within = validations.find((other) => other.scope === "within_states" && pairKey(other) === pairKey(row));
  const undercounted = row.lower_bound_counties ? `, ${whole(row.lower_bound_counties)} undercounted` : "";
  const evidence = `r = ${correlationText(row.correlation)} across ${counted(row.counties, ...UNITS[row.unit])}${undercounted}`;
  // One period could flatter the method, so the others are given too.
  const all = having(validations, "correlation").filter((other) => other.scope === row.scope && pairKey({ ...other, period: row.period }) === pairKey(row));
  return sentences(
    `Judged by ${outcomeName(row)} in ${validationPeriod(row)}, ${uncapitalised(validationTitle(row)).replace(/: (.*)/, " ($1)")} ${row.verdict}${row.scope === "over_time" ? " over time" : ""}: ${evidence}.`,
    all.length > 1 && `Over all ${all.length} periods, r runs from ${extent(all.map((other) => other.correlation)).map(correlationText).join(" to ")}.`,
    isKnown(within?.correlation) && `Within states, r in ${validationPeriod(row)} is ${correlationText(within.correlation)}.`,
  );
}

const ESTIMATE_SOURCES = { NSP: ["nsp"], "HSI baseline": ["hsi", "acs"], HSI: INDEX_SOURCES, "HSI smoothed": INDEX_SOURCES, "Eviction Lab": ["eviction_lab"] };
const outcomeSources = ({ benchmark }) => (benchmark.startsWith("mortgages") ? ["cfpb"] : /^(court|state)_/.test(benchmark) ? ["lsc", "eviction_tracking_system"] : ["eviction_lab"]);
const validationCredit = (rows) => credit("ours", rows.flatMap((row) => [...(ESTIMATE_SOURCES[row.method] ?? []), ...outcomeSources(row)]));

const validationGap = () => gap("each method against what happened", "too few counties have both an estimate and an outcome");

/** The estimate that the page leans on most is the one for which an outcome is hardest to get. */
const untested = tables.smoothed.length > 0 && ![...headlines, ...stateTests].some((row) => row.method === "HSI smoothed" && row.measure === "renter_pct_at_risk")
  && gap("a test of renters at risk", "no eviction figures cover enough counties in the survey's years");

const sentenceList = (rows) => html("ul", {}, rows.map((row) => html("li", {}, validationText(row))));

const stateTestPanel = () => stateTests.length > 0 && panel("state-tests", "Renters at risk are not evictions", "Self-reported risk in each state, against the filings in its courts.", sentenceList(stateTests), validationCredit(stateTests));

/** Each estimate's latest test against the two kinds of the Eviction Lab's rows. */
function labTestPanel() {
  const split = having(validations, "correlation").filter((row) => row.scope === "national" && row.benchmark.startsWith("eviction_filings_"));
  const latest = [...new Map(split.map((row) => [pairKey({ ...row, period: "" }), row])).values()];
  return latest.length > 0 && panel("lab-tests", "Court counts apart from modelled ones", "Many of the Eviction Lab's rows are modelled, and a test should not rest on those.", sentenceList(latest), validationCredit(latest));
}

function validationPanel(row, number) {
  const points = tables.validation_points.of({ id: pairKey(row) }).map((point) => ({ label: point.id, ...countyById.get(point.id), ...point }));
  const axis = (title, value, code) => ({ title: capitalised(title), value, ...(code.includes("filings") ? { format: tenths, tickFormat: shortNumber } : { format: percent, tickFormat: shortPercent, unit: "%" }) });
  const axes = [axis(row.measure.includes("filings") ? "past filings per 100 renters" : `estimated ${estimateName(row)}`, "estimate", row.measure), axis(row.benchmark.includes("filings") ? "filings per 100 renters" : outcomeName(row), "outcome", row.benchmark)];
  const style = { "Past filings": "filings", "Eviction Lab": "filings", NSP: "nsp", "HSI smoothed": "smoothed" }[row.method] ?? "published";
  const columns = [{ ...COUNTY_COLUMNS[0], link: (point) => point.href && point }, COUNTY_COLUMNS[1], ...axes];
  return panel(`validation-${number}`, validationTitle(row), validationText(row),
    points.length > 0 && [scatterChart(validationTitle(row), points, ...axes, { style, height: 290 }), note("Each dot is a county."), validationCredit([row]), figuresBehind(slug(validationTitle(row)), points, columns)]);
}

function validationTable() {
  const columns = [
    { title: "Estimate", value: validationTitle, searched: true },
    { title: "Outcome", value: (row) => capitalised(outcomeName(row)), searched: true },
    { title: "Period", value: "period", searched: true },
    { title: "Scope", value: (row) => inWords(row.scope), searched: true },
    { title: "Cases", value: "counties", format: (count, row) => counted(count, ...UNITS[row.unit]) },
    { title: "Undercounted", value: "lower_bound_counties", format: whole },
    { title: "Unit", value: "unit", savedOnly: true },
    { title: "Correlation", value: "correlation", format: correlationText, gap: () => "None" },
    { title: "Verdict", value: "verdict", text: capitalised, searched: true },
  ];
  return validations.length > 0 && panel("validation-table", "Each comparison", "The plots show one period each. These are all of them.", dataTable("validation", validations, columns, { search: "Filter comparisons", limit: 8 }), validationCredit(validations));
}
