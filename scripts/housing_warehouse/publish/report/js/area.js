// The view of the nation, and of a state. A state's maps keep the nation's colours.

const mapPanel = (id, title, lead, controls, picture, key) => panel(id, title, lead, html("div", { class: "controls" }, controls), picture, key);

function eraMap(area) {
  if (!area.counties.some(isCovered)) return gap("ERA by county", commonest(area.counties, "era_reason"));
  const published = withEra(nation);
  if (!layoutOf(area) || !published.length) return null;
  // A rate comes first, unless most counties lack it.
  const known = (measure) => having(withEra(area), measure.value).length;
  const order = known(MEASURES.perRenter) > 0.8 * known(MEASURES.paid) ? ["perRenter", "paid", "perNeed"] : ["paid", "perRenter", "perNeed"];
  const options = order.map((name) => MEASURES[name]).filter((measure) => measure === MEASURES.paid || known(measure));
  const [picture, paint] = countyMap(area, "Map of rental assistance by county");
  const key = html("div", { class: "key" });

  function show({ name, value, reason }) {
    const scale = colourScale(published.map((county) => county[value]), RAMPS.era);
    const gaps = paint((county) => {
      if (county.era_status !== "published") return { missing: county.era_status, lines: () => [eraGap(county), county.era_reason] };
      if (county[value] === null) return { missing: "no_data", lines: () => [county[reason]] };
      return { colour: scale.colourOf(county[value]), lines: () => [`${name}: ${dollars(county[value])}`, county.era_reason] };
    });
    key.replaceChildren(...mapLegend(scale, shortDollars, gaps));
  }

  show(options[0]);
  const origin = commonest(counties, "era_origin") === "released" ? "As the method's authors released it." : "Built from the loaded payments.";
  return mapPanel("era-map", "Emergency rental assistance", origin, chooser("Show", options, show) || options[0].name, picture, key);
}

/** One scale for all periods and both series, so that a change of colour is a change of index. */
const indexScale = colourScale(SERIES.flatMap(({ table }) => table.sample("hsi", 20000)), RAMPS.smoothed, (value) => Number(value?.toFixed(3)));

function indexMap(area) {
  const options = seriesOf(area, "hsi");
  if (!options.length || !layoutOf(area)) return null;
  const [picture, paint] = countyMap(area, "Map of the Housing Stability Index by county");
  const [key, when] = [html("div", { class: "key" }), html("output", { id: "period-shown" })];
  const slider = html("input", { id: "period", type: "range", min: 0, "aria-label": "Period", input: show });
  let [series, week] = [null, Infinity];

  function show() {
    const period = series.rows[slider.value];
    week = period.first_week;
    when.textContent = periodText(period) + (period.is_bridged ? ", bridged" : "");
    slider.setAttribute("aria-valuetext", when.textContent);
    const gaps = paint((county) => {
      const row = series.table.find(county, "first_week", week);
      if (!isKnown(row?.hsi)) return { missing: "no_data", lines: () => [county[series.reason] ?? "It has no index in this period."] };
      return { colour: indexScale.colourOf(row.hsi), lines: () => [`${series.name}: ${withMargin(row.hsi, row.hsi_moe, indexText)}`] };
    });
    key.replaceChildren(...mapLegend(indexScale, indexText, gaps));
  }

  function choose(chosen) {
    series = chosen;
    slider.max = series.rows.length - 1;
    slider.value = Math.max(0, series.rows.findLastIndex((row) => row.first_week <= week));
    slider.hidden = series.rows.length < 2;
    show();
  }

  choose(options[0]);
  const controls = [chooser("Show", options, choose) || html("span", {}, series.name), slider, when];
  return mapPanel("index-map", "Housing Stability Index", "Darker is less stable. The colours mean the same in each period.", controls, picture, key);
}

function measureMap(area, id, title, lead, { name, value, format, reason }, ramp) {
  const scale = colourScale(counties.map((county) => county[value]), ramp);
  const [picture, paint] = countyMap(area, `Map by county: ${name}`);
  const gaps = paint((county) =>
    county[value] === null
      ? { missing: "no_data", lines: () => [county[reason]] }
      : { colour: scale.colourOf(county[value]), lines: () => [`${name}: ${format(county[value])}`] });
  return panel(id, title, lead, picture, html("div", { class: "key" }, mapLegend(scale, shortPercent, gaps)));
}

function foreclosureMap(area) {
  const { foreclosures } = MEASURES;
  if (!having(area.counties, foreclosures.value).length) return gap("Foreclosures", commonest(area.counties, foreclosures.reason));
  const lead = `Starts per 100 mortgages in ${NSP_PERIOD}, as HUD's method estimates them.`;
  return layoutOf(area) && measureMap(area, "nsp-map", "Foreclosures", lead, foreclosures, RAMPS.nsp);
}

/** Stands in for the index, where enough counties have a baseline to make a map. */
function baselineMap(area) {
  const { baseline } = MEASURES;
  const isWorthIt = layoutOf(area) && having(area.counties, baseline.value).length > area.counties.length / 10;
  return isWorthIt && measureMap(area, "baseline-map", baseline.name, "The index's baseline, from housing costs against incomes.", baseline, RAMPS.smoothed.toReversed());
}

function needAgainstAid(area) {
  const { need, perRenter } = MEASURES;
  const rows = having(having(withEra(area), need.value), perRenter.value);
  if (rows.length < 3) {
    const reason = rows.length ? `Only ${countyCount(rows.length)} can be plotted.` : (commonest(withEra(area), need.reason) ?? commonest(area.counties, "era_reason"));
    return gap("Need against aid", reason);
  }
  const across = { ...need, title: "Renters at risk, mean", tickFormat: shortPercent };
  const up = { ...perRenter, title: perRenter.name, tickFormat: shortDollars, includes: [0] };
  const lead = `Each dot is one of ${countyCount(rows.length)}. Need is our smoothed estimate, averaged over the months of the payments.`;
  return panel("need-against-aid", ["Need against aid", oursTag()], lead, scatterChart("Need against aid, by county", rows, across, up, { style: "era", height: 380 }));
}

function areaTiles(area) {
  const [published, rate] = [withEra(area), foreclosureRate(area)];
  const covered = area.counties.filter(isCovered).length;
  // The method leaves the territories out.
  const eligible = area.counties.filter(isInStates);
  const hasEra = !isOwnScope && eligible.some((county) => county.era_status !== "no_data");
  const share = area.covered_population_share;
  const ofAll = `${whole(covered)} of ${countyCount(eligible.length)}`;
  return tileRow(
    published.length > 0 && tile("tile-era", PAID, roundDollars(total(published, "era_amount")), `in ${countyCount(published.length)} with a published figure`),
    hasEra && (isKnown(share)
      ? tile("tile-coverage", "ERA figures cover", shareText(share), `of the people, in ${ofAll}`)
      : tile("tile-coverage", "ERA figures cover", shareText(covered / eligible.length), `of counties: ${whole(covered)} of ${whole(eligible.length)}`)),
    needTiles(area),
    isKnown(rate) && tile("tile-nsp", "Foreclosure rate", percent(rate), `Estimated, in ${NSP_PERIOD}`),
  );
}

/** Leaves out the columns in which no row has a value. */
const withValues = (rows, columns) => columns.filter((column) => rows.some((row) => valueIn(column, row) !== null));

function countyTable(area) {
  const measures = Object.values(MEASURES).map((measure) => ({
    ...measure,
    title: measure.name,
    savedOnly: measure === MEASURES.baseline && having(area.counties, MEASURES.index.value).length > 0,
  }));
  const reasons = { era_status: "ERA status", era_reason: "ERA note", mean_need_reason: "Need note", [MEASURES.index.reason]: "Index note", nsp_reason: "Foreclosure note" };
  const notes = Object.entries(reasons).map(([value, title]) => ({ title, value, savedOnly: true }));
  const rows = [...area.counties].sort((a, b) => (b.era_amount ?? -1) - (a.era_amount ?? -1));
  const table = dataTable(`counties-${area.id}`, rows, [...COUNTY_COLUMNS, ...withValues(rows, measures), ...notes], { search: "Filter by name, state or code", limit: 15 });
  return panel("county-table", "Counties", "Select a heading to sort. A county's own page says why a figure is missing.", table);
}

function stateTable() {
  const latest = (state, figure) => seriesOf(state, figure).find(({ key }) => key === MEASURES.index.style)?.rows.at(-1)[figure];
  const rows = states.map((state) => ({
    ...state,
    paid: withEra(state).length ? Math.round(100 * total(withEra(state), "era_amount")) / 100 : null,
    covered: isOwnScope ? null : state.counties.every((county) => county.era_status === "not_covered") ? 0 : state.covered_population_share,
    index: latest(state, "hsi"),
    renters: latest(state, "renter_pct"),
    rate: foreclosureRate(state),
  }));
  const columns = withValues(rows, [
    { title: "State", value: "name", link: (state) => state },
    { title: `${PAID}, in published counties`, value: "paid", format: dollars, gap: () => "None published" },
    { title: "Share of people that ERA figures cover", value: "covered", format: shareText },
    { title: MEASURES.index.name, value: "index", format: indexText },
    { title: "Renters at risk then", value: "renters", format: percent },
    { title: "Foreclosure rate", value: "rate", format: percent },
    { title: "Counties in the index", value: (state) => tables.area_counts.of(state)[0]?.county_count, format: whole },
    { title: "ERA note", value: (state) => commonest(withEra(state), "era_reason"), savedOnly: true },
  ]);
  return states.length > 1 && panel("state-table", "States", null, dataTable("states", rows, columns, { limit: 10 }));
}

const NO_COUNTIES = "These inputs give no county a figure. That takes ERA's payments or released figures, ACS table DP04, or foreclosure files.";

function areaView(area) {
  const isNation = area === nation;
  if (!counties.length) return [heading([], "Housing stability by county", NO_COUNTIES)];
  const lead = [eraMap(area), indexMap(area) ?? baselineMap(area), ...aidAndNeed(area), ...indexOverTime(area), foreclosureMap(area), needAgainstAid(area)];
  return [
    heading(isNation ? [] : [nation], isNation ? "Housing stability by county" : area.name, areaAnswer(area)),
    areaTiles(area),
    layOut(
      lead,
      [isNation && statesOverTime()],
      [isNation && trustSummary()],
      [isNation && stateTable()],
      [area.counties.length > 0 && countyTable(area)],
      [!isNation && granteePanel(area, grantees.filter((grantee) => grantee.state_code === area.code))],
    ),
  ];
}
