// The view of one county.

function perNeedTile({ era_status: status, era_per_mean_renter_at_risk: perNeed, mean_renters_at_risk: mean, mean_need_reason: reason }) {
  const detail = () => `Paid ${THROUGH}, over a modelled mean of ${whole(mean)} households${reason ? " in other counties' months" : ""}; no range`;
  return status === "published" && isKnown(perNeed) && tile("tile-per-need", ["Per renter at risk", oursTag()], dollars(perNeed), detail());
}

/** The gaps among the headline figures. */
const tileGaps = (county) => [
  ...needGaps(county),
  county.era_status === "no_data" && gap(PAID, county.era_reason),
  county.era_status === "published" && county.era_per_mean_renter_at_risk === null && gap(`${AID} per renter at risk`, county.mean_need_reason),
  county.estimated_foreclosure_rate === null && gap("Foreclosures", county.nsp_reason),
];

function locator(county) {
  if (!outlines[county.id] || county.state.counties.length < 2) return null;
  const [picture, paint] = countyMap(county.state, `Map of the counties of ${county.state.name}`);
  paint((other) => ({ colour: other === county ? "#1b2430" : "#dde1e6", lines: () => [] }));
  return html("div", { id: "locator" }, picture);
}

/** The survey behind the index has nothing below the state, so it ranks no county. */
function placeInState(county) {
  const { filings, burdenedShare, paid, perRenter, foreclosures } = MEASURES;
  const aid = county.era_status === "published" && !isOwnScope && (isKnown(county[perRenter.value]) && having(county.state.counties, perRenter.value).length > 2 ? perRenter : paid);
  const strips = [filings, burdenedShare, aid, foreclosures].filter((measure) => measure && isKnown(county[measure.value])).map((measure) => {
    const peers = having(measure === filings ? fromSource(county.state, county.filings_source) : county.state.counties, measure.value);
    const [name, among] = measure === filings ? [`${measure.name} (${briefBasis(county)})`, "from the same source"] : [measure.name, "with a figure"];
    const words = html("p", {}, `${name}: `, html("strong", {}, measure.format(county[measure.value], county)), `, ${rankText(county, peers, measure)} ${among}`);
    return peers.length > 2 && html("div", { class: "strip" }, words, stripChart(county, peers, measure));
  });
  return strips.some(Boolean) && panel("place-in-state", `Its place in ${county.state.name}`, null, strips, note("Ranks take no account of margins, so counties that are close may be in either order."));
}

/** A panel for each of the older outcomes. */
function outcomePanels(county) {
  function outcome(id, title, source, rows, figure, pointOf, more) {
    const points = rows.map((row) => ({ ...row, ...pointOf(row), value: row[figure], text: sentences(percent(row[figure]), row.is_modelled && `(modelled, ${labRange(row)})`) }));
    if (!points.length) return gap(title, county.outcome_reason);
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
    const isReleased = county.era_status === "published" && county.era_origin === "released";
    const reason = isReleased ? "They need payment files. The authors' release stops at the county." : (county.era_reason ?? "No payment was made there.");
    return [gap(`${AID} by tract, purpose, payee and program`, reason)];
  }
  const category = (name) => (name === "pooled" ? POOLED : /^era\d$/i.test(name) ? name.toUpperCase() : inWords(name));
  const kindColumns = [
    { title: "By", value: "dimension", text: (name, row) => (kinds.find((kind) => kind.dimension === name) === row ? name : "") },
    { title: "Category", value: "category", text: category },
  ];
  const tractColumn = { title: "Tract", value: (row) => (row.tract === null ? "pooled" : county.id + String(row.tract).padStart(6, "0")), text: (code) => (code === "pooled" ? POOLED : code) };
  return [
    panel("breakdowns", ["What the money was for", oursTag()], `Each adds up to the county's dollars, ${THROUGH}. Small and unknown groups are pooled. An address can be in several rows.`,
      dataTable(`era-breakdowns-${county.id}`, kinds, [...kindColumns, ...breakdownColumns(county)], { limit: 30, sorts: false })),
    panel("tracts", ["Which neighbourhoods got it", oursTag()], `Payments ${THROUGH} by census tract, the largest first. Those with under ${setting("era_min_addresses")} addresses, and payments with no tract, are pooled.`,
      dataTable(`era-tracts-${county.id}`, tracts, [tractColumn, ...breakdownColumns(county)], { limit: 10 })),
  ];
}

function countyView(county) {
  const within = regions.filter((region) => region.codes.includes(county.id)).slice(0, 3);
  return [
    opening(county, [nation, county.state, ...within], county.fullName, locator(county), perNeedTile(county)),
    layOut(
      tileGaps(county),
      [...overTime(county), ...indexOverTime(county)],
      [placeInState(county), ...outcomePanels(county)],
      breakdownPanels(county),
      [granteePanel(county, granteesOf(county))],
    ),
  ];
}
