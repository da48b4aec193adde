// The view of one county.

/** What a county without an index may still have. */
const standInTiles = ({ smoothed_owner_pct_at_risk: owners, smoothed_period_end: day, baseline_pct_at_risk: baseline }) => [
  isKnown(owners) && tile("tile-owners", ["Owners at risk", oursTag()], percent(owners), `Smoothed, to ${dayText(day)}`),
  isKnown(baseline) && tile("tile-baseline", "Households at risk", finePercent(baseline), "before the pandemic, by the published method"),
];

function countyTiles(county) {
  const { era_amount: amount, era_per_mean_renter_at_risk: perNeed, estimated_foreclosure_rate: rate } = county;
  const isPaid = county.era_status === "published";
  const origin = county.era_origin === "released" ? ", as the method's authors released it" : "";
  const detail = isPaid ? `at ${counted(county.era_addresses, "address", "addresses")}${origin}${county.era_reason ? ". Incomplete" : ""}` : county.era_reason;
  const starts = isKnown(county.estimated_number_foreclosures) ? `${counted(county.estimated_number_foreclosures, "estimated start")}` : "Estimated,";
  return tileRow(
    county.era_status !== "no_data" && tile("tile-era", PAID, isKnown(amount) && dollars(amount), detail, eraGap(county)),
    isPaid && isKnown(perNeed) && tile("tile-per-need", ["Per renter at risk", oursTag()], dollars(perNeed), `for a mean of ${whole(county.mean_renters_at_risk)} households at risk while aid was paid${county.mean_need_reason ? " in other counties" : ""}`),
    needTiles(county),
    county[MEASURES.index.value] === null && standInTiles(county),
    isKnown(rate) && tile("tile-nsp", "Foreclosure rate", percent(rate), `${starts} in ${NSP_PERIOD}`),
  );
}

/** The gaps among the headline figures. */
const tileGaps = (county) => [
  county.era_status === "no_data" && gap("ERA paid", county.era_reason),
  county.era_status === "published" && county.era_per_mean_renter_at_risk === null && gap("ERA per renter at risk", county.mean_need_reason),
  county.estimated_foreclosure_rate === null && gap("Foreclosures", county.nsp_reason),
];

function locator(county) {
  if (!outlines[county.id] || county.state.counties.length < 2) return null;
  const [picture, paint] = countyMap(county.state, `Map of the counties of ${county.state.name}`);
  paint((other) => ({ colour: other === county ? "#1b2430" : "#dde1e6", lines: () => [] }));
  return html("div", { id: "locator" }, picture);
}

function placeInState(county) {
  const { paid, perRenter, need, index, foreclosures } = MEASURES;
  const aid = county.era_status === "published" && (isKnown(county[perRenter.value]) && having(county.state.counties, perRenter.value).length > 2 ? perRenter : paid);
  const strips = [aid, need, index, foreclosures].filter((measure) => measure && isKnown(county[measure.value])).map((measure) => {
    const peers = having(county.state.counties, measure.value);
    const words = html("p", {}, `${measure.name}: `, html("strong", {}, measure.format(county[measure.value])), `, ${rankText(county, peers, measure)}`);
    return peers.length > 2 && html("div", { class: "strip" }, words, stripChart(county, peers, measure));
  });
  const caution = isKnown(county[index.value]) && note("The survey describes states. Counties of one state differ in need only by their mix of incomes and tenures.");
  return strips.some(Boolean) && panel("place-in-state", `Its place in ${county.state.name}`, null, strips, caution);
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
  { title: "ERA note", value: () => county.era_reason, savedOnly: true },
];

function breakdownPanels(county) {
  const [kinds, tracts] = [tables.breakdowns.of(county), tables.tracts.of(county)];
  if (!kinds.length && !tracts.length) {
    const isReleased = county.era_status === "published" && county.era_origin === "released";
    const reason = isReleased ? "They need payment files. The authors' release stops at the county." : (county.era_reason ?? "No payment was made there.");
    return [gap("ERA by tract, purpose, payee and program", reason)];
  }
  const category = (name) => (name === "pooled" ? POOLED : /^era\d$/i.test(name) ? name.toUpperCase() : inWords(name));
  const kindColumns = [
    { title: "By", value: "dimension", text: (name, row) => (kinds.find((kind) => kind.dimension === name) === row ? name : "") },
    { title: "Category", value: "category", text: category },
  ];
  const tractColumn = { title: "Tract", value: (row) => (row.tract === null ? "pooled" : county.id + String(row.tract).padStart(6, "0")), text: (code) => (code === "pooled" ? POOLED : code) };
  return [
    panel("breakdowns", ["What the money was for", oursTag()], "Each adds up to the county's dollars. Small and unknown groups are pooled. An address can be in several rows.",
      dataTable(`era-breakdowns-${county.id}`, kinds, [...kindColumns, ...breakdownColumns(county)], { limit: 30, sorts: false })),
    panel("tracts", ["Which neighbourhoods got it", oursTag()], `Census tracts, the largest first. Those with under ${setting("era_min_addresses")} addresses, and payments with no tract, are pooled.`,
      dataTable(`era-tracts-${county.id}`, tracts, [tractColumn, ...breakdownColumns(county)], { limit: 10 })),
  ];
}

function countyView(county) {
  const serving = tables.county_grantees.of(county).map(({ grantee_id: id }) => granteeById.get(id)).filter(Boolean);
  return [
    heading([nation, county.state], `${county.name}, ${county.state.name}`, countyAnswer(county), locator(county)),
    countyTiles(county),
    layOut(
      tileGaps(county),
      [...aidAndNeed(county), ...indexOverTime(county)],
      [placeInState(county), ...outcomePanels(county)],
      breakdownPanels(county),
      [granteePanel(county, serving)],
    ),
  ];
}
