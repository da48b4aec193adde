const BAR = "#2068ad";
const axis = (text, more = {}) => ({ title: { text }, gridcolor: "#eceff2", zeroline: false, automargin: true, fixedrange: true, ...more });
const margin = { l: 10, r: 10, t: 10, b: 10 };
const sum = (values) => values.reduce((total, value) => total + value, 0);
const inAggregation = (rows) => rows.filter((row) => row.aggregation === byId("aggregation").value);

function drawHeadlines() {
  const known = (name) => data.counties.map((county) => county[name]).filter((value) => value !== null);
  const median = (values) => values.sort((a, b) => a - b)[Math.floor(values.length / 2)];
  const tiles = [
    [known("era_amount"), (values) => shortDollars(sum(values)), "of ERA in"],
    [known("hsi"), (values) => median(values).toFixed(3), "median index in the latest period, over"],
    [known("foreclosure_rate"), (values) => percent(median(values)), "median foreclosure rate, over"],
  ];
  byId("headlines").replaceChildren(...tiles.filter(([values]) => values.length).map(([values, figure, words]) => {
    const tile = element("div", `${words} ${whole(values.length)} counties`);
    tile.prepend(element("strong", figure(values)));
    return tile;
  }));
}

function drawScatter() {
  const aided = data.counties.filter((county) => county.per_renter !== null);
  const [need, title] = aided.some((county) => county.renter_pct !== null)
    ? ["renter_pct", "Renters at risk in the latest period (%)"]
    : ["baseline_pct", "Households at risk before the pandemic (%)"];
  const shown = aided.filter((county) => county[need] !== null);
  const trace = {
    type: "scatter",
    mode: "markers",
    x: shown.map((county) => county[need]),
    y: shown.map((county) => county.per_renter),
    text: shown.map((county) => `${plain(placeName(county))}<br>${percent(county[need])} at risk, ${dollars(county.per_renter)}`),
    hoverinfo: "text",
    marker: { color: BAR, opacity: 0.55, size: shown.length > 200 ? 5 : 9 },
  };
  const layout = { margin, xaxis: axis(title), yaxis: axis("ERA per renter household", { tickprefix: "$", rangemode: "tozero" }) };
  plot("scatter", [trace], layout, !shown.length && "No county has both ERA dollars and ACS table DP04.");
}

function drawMonthly() {
  const trace = {
    type: "bar",
    x: data.months.map((row) => row.month),
    y: data.months.map((row) => row.amount),
    hovertext: data.months.map((row) => `${row.month.slice(0, 7)}: ${dollars(row.amount ?? 0)}<br>${whole(row.suppressed)} cells suppressed`),
    hoverinfo: "text",
    marker: { color: BAR },
  };
  plot("monthly", [trace], { margin, xaxis: axis(""), yaxis: axis("", { tickprefix: "$" }) }, !data.months.length && "No monthly ERA figures are loaded.");
}

function drawFunnel(id, steps, whenEmpty) {
  const trace = {
    type: "bar",
    orientation: "h",
    y: steps.map(([label]) => `${label} `),
    x: steps.map(([, count]) => count),
    text: steps.map(([, count]) => whole(count)),
    textposition: "auto",
    hoverinfo: "skip",
    marker: { color: BAR },
  };
  plot(id, [trace], { margin, xaxis: { visible: false }, yaxis: axis("", { autorange: "reversed" }) }, !steps[0][1] && whenEmpty);
}

function drawFunnels() {
  let grantees = inAggregation(data.grantees);
  const thresholds = { passes_coverage: "Submitted data", passes_quality: "Row quality", passes_spending: "Spending", is_included: "Geography" };
  drawFunnel("grantee-funnel", [
    ["All grantees", grantees.length],
    ...Object.entries(thresholds).map(([flag, label]) => [label, (grantees = grantees.filter((row) => row[flag])).length]),
  ], "No grantee is judged.");

  const ledger = inAggregation(data.ledger);
  let left = sum(ledger.map((row) => row.rows));
  const fates = {
    not_a_payment: "Is a payment", unknown_grantee: "Known grantee", dropped_file: "File not dropped",
    duplicate_across_grantees: "Unique across grantees", duplicate_across_files: "Unique across files",
    duplicate_within_file: "Unique within its file", territory: "Not a territory's", other_vintage_chosen: "In the chosen vintage",
    grantee_not_included: "Grantee included", no_county: "Has a county", failed_row_checks: "Passes row checks",
    county_not_covered: "County covered", after_last_date: "Paid by the last date",
  };
  const removed = (fate) => sum(ledger.filter((row) => row.fate === fate).map((row) => row.rows));
  drawFunnel("row-funnel", [
    ["All rows", left],
    ...Object.entries(fates).filter(([fate]) => removed(fate)).map(([fate, label]) => [label, (left -= removed(fate))]),
  ], "No payment files are loaded, so there are no rows to follow.");
}

drawHeadlines();
drawScatter();
drawMonthly();
follow("aggregation", drawFunnels);
