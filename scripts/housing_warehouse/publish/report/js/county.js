// The panels that only a county has.

function locator(county) {
  if (!outlines[county.id] || county.state.counties.length < 2) return null;
  const [picture, paint] = countyMap(county.state, `Map of the counties of ${county.state.name}`);
  paint((other) => ({ colour: other === county ? "#1b2430" : "#dde1e6", lines: () => [] }));
  return html("div", { id: "locator" }, picture);
}

/** The county among its state's, by these measures. The index has none: its survey has nothing below the state. */
function placeInState(county, id, ...measures) {
  const strips = measures.filter((measure) => isKnown(county[measure.value])).map((measure) => {
    const isFilings = measure === MEASURES.filings;
    const peers = having(isFilings ? alikeGroups(county.state).find((group) => group.includes(county)) : county.state.counties, measure.value);
    const words = html("p", {}, `${measure.name}: `, html("strong", {}, rankText(county, peers, measure)), isFilings && " with the same source and year");
    return peers.length > 2 && html("div", { class: "strip" }, words, stripChart(county, peers, measure));
  });
  return strips.some(Boolean) && panel(id, `Its place in ${county.state.name}`, null, strips, note("Counties that are close may be in either order."));
}

/** A panel for each of the older outcomes. */
function outcomePanels(county) {
  function outcome(id, title, source, rows, figure, pointOf, more) {
    const points = rows.map((row) => ({ ...row, ...pointOf(row), value: row[figure], text: sentences(percent(row[figure]), row.is_modelled && `(modelled, ${labRange(row)})`) }));
    if (!points.length) return null;
    const chart = timeChart({ label: title, lines: [{ style: "outcome", points }], height: 210, leastMonths: 12, format: shortPercent, printed: "narrow" });
    const columns = [{ title: "Place", value: () => county.label, savedOnly: true }, more[0], { title: `${title} (%)`, value: figure, format: percent }, ...more.slice(1)];
    const latest = points.at(-1);
    const keys = rows.some((row) => row.is_modelled) && legend([["shade outcome", `95% range, in the ${counted(rows.filter((row) => row.is_modelled).length, "modelled year")}`]]);
    return panel(id, title, `${latest.text} in ${county.label} in ${latest.when}, by ${source}.`, chart, keys, figuresBehind(() => dataTable(`${id}-${county.id}`, rows, columns)));
  }
  const labRange = ({ low, high }) => (isKnown(low) && isKnown(high) ? `95% range ${percent(low)} to ${percent(high)}` : "with no range");
  const year = ({ eviction_year: step, threatened_pct: value, low, high }) => ({ time: Date.UTC(step), step, when: String(step), low: low ?? value, high: high ?? value });
  const yearColumns = [{ title: "Year", value: "eviction_year" }, { title: "Modelled", value: (row) => (row.is_modelled ? `Yes, ${labRange(row)}` : "No") }];
  return [
    outcome("delinquency", "Mortgages 90 days late", "CFPB and FHFA's sample", tables.delinquency.of(county), "late_pct", monthPoint, [{ title: "Month", value: "month_start", text: monthText }]),
    outcome("evictions", "Renters threatened with eviction", "the Eviction Lab", tables.evictions.of(county), "threatened_pct", year, yearColumns),
  ];
}

const POOLED = "Pooled";
const shareColumn = (county) => ({
  title: "Share (%)",
  value: (row) => (county.era_amount > 0 ? Math.round((1000 * row.amount) / county.era_amount) / 10 : null),
  format: percent,
  bar: true,
});
const breakdownColumns = (county) => [
  { title: "County code", value: () => county.id, savedOnly: true },
  { title: "Dollars", value: "amount", format: dollars },
  { title: "Addresses", value: "addresses", format: whole },
  shareColumn(county),
  { title: `${AID} note`, value: () => county.era_reason, savedOnly: true },
];

function breakdownPanels(county) {
  const [kinds, tracts] = [tables.breakdowns.of(county), tables.tracts.of(county)];
  if (!kinds.length && !tracts.length) {
    return [county.era_status === "published" && gap("aid by tract and purpose", "the authors' release stops at the county")];
  }
  const category = (name) => (name === "pooled" ? POOLED : /^era\d$/i.test(name) ? name.toUpperCase() : inWords(name));
  const kindColumns = [
    { title: "By", value: "dimension", text: (name, row) => (kinds.find((kind) => kind.dimension === name) === row ? name : "") },
    { title: "Category", value: "category", text: category },
  ];
  const tractColumn = { title: "Tract", value: (row) => (row.tract === null ? "pooled" : county.id + String(row.tract).padStart(6, "0")), text: (code) => (code === "pooled" ? POOLED : code) };
  return [
    panel("breakdowns", ["What the money was for", oursTag()], "Small and unknown groups are pooled.",
      dataTable(`era-breakdowns-${county.id}`, kinds, [...kindColumns, ...breakdownColumns(county)], { limit: 30, sorts: false })),
    panel("tracts", ["Which neighbourhoods got it", oursTag()], "Small and unknown tracts are pooled.",
      dataTable(`era-tracts-${county.id}`, tracts, [tractColumn, ...breakdownColumns(county)], { limit: 10 })),
  ];
}
