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
      if (kind) return { missing: kind, reason: county[reason], lines: () => [GAP_NAMES[kind], kind !== "other_source" && asSentence(county[kind === "no_data" ? reason : "era_reason"])] };
      return { colour: scale.colourOf(county[value]), lines: () => [`${name}: ${format(county[value], county)}`, detail?.(county)] };
    });
    words.textContent = lead;
    key.replaceChildren(...mapLegend(scale, tickFormat, gaps));
  }

  show(options[0]);
  return mapPanel(id, title, words, chooser("Show", options, show) || options[0].name, picture, key);
}

/** What it costs to file differs by state, so filings are mapped within one, and by publisher and year. */
function filingsMeasures(area) {
  if (area === nation || stateIdsOf(area).length !== 1 || !area.counties.length) return [];
  return alikeGroups(area).map((rows) => {
    const { when, source, atLeast, isModelled } = annualFilings(area, rows);
    return {
      ...MEASURES.filings,
      name: `Filings per 100 renters: ${briefBasis(rows[0]).replace(/to \w+ /, "")}`,
      lead: `By ${source}, in ${when}.${atLeast ? " Lower bounds." : isModelled ? " Often modelled." : ""}`,
      peers: alikeGroups(rows[0].state).find((group) => group.includes(rows[0])),
      detail: filingsBasis,
      missing: (county) => (isKnown(county.annual_filings) && !rows.includes(county) ? "other_source" : null),
    };
  });
}

function needMap(area) {
  const { burdenedShare, burdened, lowIncome } = MEASURES;
  const fromSurvey = [burdenedShare, burdened, lowIncome].map((measure) => ({ ...measure, lead: "HUD's survey estimates. Small counties have wide margins." }));
  return measureMap(area, "need-map", "Where renters need help", [...fromSurvey, ...filingsMeasures(area)]);
}

function eraMap(area) {
  if (!withEra(area).length) return null;
  // A rate comes first, unless most counties lack it.
  const known = (measure) => having(withEra(area), measure.value).length;
  const order = known(MEASURES.perRenter) > 0.8 * known(MEASURES.paid) ? ["perRenter", "paid", "perNeed"] : ["paid", "perRenter", "perNeed"];
  const lead = `${aidSource(area)}.`;
  const shared = { lead, peers: withEra(nation), detail: (county) => asSentence(county.era_reason), missing: (county) => (county.era_status === "published" ? null : county.era_status) };
  return measureMap(area, "era-map", "Where it went", order.map((name) => ({ ...MEASURES[name], ...shared })));
}

const foreclosureMap = (area) => measureMap(area, "nsp-map", "Where they began", [{ ...MEASURES.foreclosures, lead: "Starts per 100 mortgages, by HUD's model." }]);

/** Stands in for the index, where enough counties have a baseline to make a map. */
function baselineMap(area) {
  const baseline = { ...MEASURES.baseline, lead: "Modelled from housing costs against incomes, with no range." };
  return having(area.counties, baseline.value).length > area.counties.length / 10 && measureMap(area, "baseline-map", "The index's baseline", [baseline]);
}

