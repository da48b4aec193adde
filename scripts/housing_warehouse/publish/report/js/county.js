// The panels that only a county has.

function locator(county) {
  if (!outlines[county.id] || county.state.counties.length < 2) return null;
  const [picture, paint] = countyMap(county.state, `Map of the counties of ${county.state.name}`);
  paint((other) => ({ colour: other === county ? "#1b2430" : "#dde1e6", lines: () => [] }));
  return panel("locator", `Where it is in ${county.state.name}`, null, picture, legend([["here", county.name]]), credit("outlines"));
}

/** The county among those of its state that it can be compared with. The index has no rank: its survey has nothing below the state. */
function placeInState(county, id, ...measures) {
  const known = measures.filter((measure) => isKnown(county[measure.value]));
  const peersOf = (measure) => having(county.state.counties, measure.value).filter((peer) => !whyUnlike(measure, county, peer));
  const ranked = known.map((measure) => ({ measure, peers: peersOf(measure) })).filter(({ peers }) => peers.length > 2);
  const unranked = known.filter((measure) => doubtOf(measure, county));
  if (!ranked.length) return unranked.length > 0 && gap("its rank in the state", doubtOf(unranked[0], county));
  const strips = ranked.map(({ measure, peers }) => {
    const words = html("p", {}, `${measure.name}: `, html("strong", {}, rankText(county, peers, measure)), measure.unlike && " with the same source and year");
    return html("div", { class: "strip" }, words, stripChart(county, peers, measure));
  });
  const isShort = ranked.some(({ measure }) => measure.base && having(county.state.counties, measure.value).some((peer) => smallBase(measure, peer)));
  const remarks = note(
    `The large dot is ${county.name}. Counties that are close may be in either order.`,
    isShort && `Rates on a base under ${SMALL_BASE} are left out.`,
    unranked.map((measure) => `There is no rank by ${uncapitalised(measure.name)}, because ${doubtOf(measure, county)}.`),
  );
  const sources = ranked.flatMap(({ measure }) => (measure === MEASURES.filings ? county.filings_publisher : measure.sources));
  return panel(id, `Its place in ${county.state.name}`, null, strips, remarks, credit(sources));
}

/** A panel for each of the older outcomes. `wider` gives the words for its state and the nation. */
function outcomePanels(county) {
  function outcome(id, title, publisher, rows, figure, pointOf, more, wider) {
    const points = rows.map((row) => ({ ...row, ...pointOf(row), value: row[figure], text: sentences(percent(row[figure]), row.is_modelled && `(modelled, ${labRange(row)})`) }));
    if (!points.length) return null;
    const chart = timeChart({ label: title, lines: [{ style: "outcome", points }], height: 210, leastMonths: 12, format: shortPercent });
    const columns = [more[0], { title, value: figure, unit: "%", format: percent }, ...more.slice(1)];
    const latest = points.at(-1);
    const keys = rows.some((row) => row.is_modelled) && legend([["shade outcome", `95% range, in the ${counted(rows.filter((row) => row.is_modelled).length, "modelled year")}`]]);
    return panel(id, title, `${latest.text} in ${county.label} in ${latest.when}. ${wider(latest)}`, chart, keys, credit(publisher), figuresBehind(id, rows, columns));
  }
  const labRange = ({ low, high }) => (isKnown(low) && isKnown(high) ? `95% range ${percent(low)} to ${percent(high)}` : "with no range");
  const year = ({ eviction_year: step, threatened_pct: value, low, high }) => ({ time: Date.UTC(step), step, when: String(step), low: low ?? value, high: high ?? value });
  const yearColumns = [{ title: "Year", value: "eviction_year" }, { title: "Modelled", value: (row) => (row.is_modelled ? `Yes, ${labRange(row)}` : "No") }];
  function widerEvictions(latest) {
    const rates = widerThan(county).map((place) => ({ place, ...tables.area_evictions.find(place, "eviction_year", latest.eviction_year) }));
    const known = having(rates, "threatened_pct").map(({ place, threatened_pct: rate, counties: count }) => `${percent(rate)} in ${partOf(place, count)}`);
    return known.length ? `It was ${listed(known)}.` : "";
  }
  return [
    outcome("delinquency", "Mortgages 90 days late", "cfpb", tables.delinquency.of(county), "late_pct", monthPoint, [{ title: "Month", value: "month_start", text: monthText }], () => "The sample has only large counties, so we give no rate for a state or the nation."),
    outcome("evictions", "Renters threatened with eviction", "eviction_lab", tables.evictions.of(county), "threatened_pct", year, yearColumns, widerEvictions),
  ];
}

const POOLED = "Pooled";
const shareColumn = (county) => ({
  title: "Share",
  unit: "%",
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
      dataTable("aid-by-kind", kinds, [...kindColumns, ...breakdownColumns(county)], { limit: 30, sorts: false }), credit("ours", "era")),
    panel("tracts", ["Which neighbourhoods got it", oursTag()], "Small and unknown tracts are pooled.",
      dataTable("aid-by-tract", tracts, [tractColumn, ...breakdownColumns(county)], { limit: 10 }), credit("ours", "era")),
  ];
}
