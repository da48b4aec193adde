// The maps of the nation, a state or a region. Each keeps the nation's colours, except that of filings.

const mapPanel = (id, title, lead, controls, picture, key) => panel(id, title, lead, html("div", { class: "controls" }, controls), picture, key);

/** A map of one of `measures`. Each may have `lead`, `peers` for its scale, and `detail` or `missing` for a county. */
function measureMap(area, id, title, measures) {
  const options = measures.filter(({ value }) => having(area.counties, value).length);
  if (!options.length || !layoutOf(area)) return null;
  const [picture, paint] = countyMap(area, `Map by county: ${title}`);
  const [key, words] = [html("div", { class: "key" }), html("span")];

  function show({ name, value, format, tickFormat, reason, style, lead, peers = counties, detail, missing }) {
    const scale = colourScale(peers.map((county) => county[value]), RAMPS[style]);
    const gaps = paint((county) => {
      const kind = missing?.(county) ?? (isKnown(county[value]) ? null : "no_data");
      if (kind) return { missing: kind, lines: () => [GAP_NAMES[kind], county[kind === "no_data" ? reason : "era_reason"]] };
      return { colour: scale.colourOf(county[value]), lines: () => [`${name}: ${format(county[value], county)}`, detail?.(county)] };
    });
    words.textContent = lead;
    key.replaceChildren(...mapLegend(scale, tickFormat, gaps));
  }

  show(options[0]);
  return mapPanel(id, title, words, chooser("Show", options, show) || options[0].name, picture, key);
}

/** What it costs to file differs by state, so filings are mapped within one. Court counts and older estimates are kept apart. */
function filingsMeasures(area) {
  if (area === nation || stateIdsOf(area).length !== 1 || !area.counties.length) return [];
  const kinds = { court: "from court records", eviction_lab: "by the Eviction Lab" };
  return Object.entries(kinds).filter(([source]) => fromSource(area, source).length).map(([source, words]) => {
    const { when, source: basis } = annualFilings({ ...area, counties: fromSource(area, source) });
    return {
      ...MEASURES.filings,
      name: `Filings per 100 renters, ${words}`,
      lead: `Eviction filings in ${when}, by ${basis.replace(/ \(.*/, "")}. Colours compare counties of this state only.`,
      peers: fromSource(area.counties[0].state, source),
      detail: filingsBasis,
      missing: (county) => (county.filings_source && county.filings_source !== source ? "other_source" : null),
    };
  });
}

function needMap(area) {
  const { burdenedShare, burdened, lowIncome } = MEASURES;
  const lead = `Severely burdened renters ${BURDENED}. Survey estimates, from HUD's CHAS: small counties have wide margins.`;
  const fromSurvey = [burdenedShare, burdened, { ...lowIncome, lead: "Incomes of up to half the area's median. Survey estimates, from HUD's CHAS." }];
  return measureMap(area, "need-map", "Where renters need help", [...fromSurvey.map((measure) => ({ lead, ...measure })), ...filingsMeasures(area)]);
}

function eraMap(area) {
  if (!area.counties.some(isCovered)) return gap(`${AID} by county`, whyNot(area, "era_reason"));
  // A rate comes first, unless most counties lack it.
  const known = (measure) => having(withEra(area), measure.value).length;
  const order = known(MEASURES.perRenter) > 0.8 * known(MEASURES.paid) ? ["perRenter", "paid", "perNeed"] : ["paid", "perRenter", "perNeed"];
  const lead = `Payments ${THROUGH}, ${commonest(counties, "era_origin") === "released" ? "as the method's authors released them" : "from the loaded files"}.`;
  const shared = { lead, peers: withEra(nation), detail: (county) => county.era_reason, missing: (county) => (county.era_status === "published" ? null : county.era_status) };
  return withEra(area).length > 0 && measureMap(area, "era-map", isOwnScope ? PAID : "Emergency rental assistance", order.map((name) => ({ ...MEASURES[name], ...shared })));
}

function foreclosureMap(area) {
  const { foreclosures } = MEASURES;
  if (!having(area.counties, foreclosures.value).length) return gap("Foreclosures", whyNot(area, foreclosures.reason));
  return measureMap(area, "nsp-map", "Foreclosures", [{ ...foreclosures, lead: `Starts per 100 mortgages in ${NSP_PERIOD}, by HUD's model, which gives no range.` }]);
}

/** Stands in for the index, where enough counties have a baseline to make a map. */
function baselineMap(area) {
  const baseline = { ...MEASURES.baseline, lead: "Modelled from housing costs against incomes, with no range." };
  return having(area.counties, baseline.value).length > area.counties.length / 10 && measureMap(area, "baseline-map", "The index's baseline", [baseline]);
}

/** One scale for all periods and both series, so that a change of colour is a change of index. */
const indexScale = colourScale(SERIES.flatMap(({ table }) => table.sample("hsi", 20000)), RAMPS.smoothed.toReversed(), (value) => Number(value?.toFixed(3)));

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
  return mapPanel("index-map", "Housing Stability Index", "Darker is less stable. Modelled from self-reported answers: each county rests on its state's survey.", controls, picture, key);
}
