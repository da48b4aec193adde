// The maps of the nation, a state or a region. Each keeps the nation's colours, except that of filings.

/** A map of one of `measures`. Each has a `lead`, and may have `peers` for its scale, and `detail` or `missing` for a county. */
function measureMap(area, id, title, measures) {
  const options = measures.filter(({ value }) => having(area.counties, value).length).map((measure) => ({ key: measure.value, ...measure }));
  if (!options.length || !layoutOf(area)) return null;
  const [picture, paint] = countyMap(area, `Map by county: ${title}`);
  const [key, words, sources] = [html("div", { class: "key" }), html("span"), credit()];

  function show(measure) {
    const { name, value, tickFormat, reason, style, ends, lead, peers = counties, detail, missing } = measure;
    const scale = colourScale(peers.filter((county) => !smallBase(measure, county)).map((county) => county[value]), RAMPS[style]);
    const gaps = paint((county) => {
      const kind = missing?.(county) ?? (isKnown(county[value]) ? null : "no_data");
      if (kind) return { missing: kind, reason: county[reason], lines: () => [GAP_NAMES[kind], kind !== "other_source" && asSentence(county[reason])] };
      const lines = () => [`${name}: ${figureText(measure, county)}`, detail?.(county)];
      return smallBase(measure, county) ? { missing: "small_base", cause: `under ${SMALL_BASE} ${measure.base[1]}`, lines } : { colour: scale.colourOf(county[value]), lines };
    });
    words.textContent = lead;
    key.replaceChildren(...mapLegend(scale, tickFormat, ends, gaps));
    sources.replaceChildren(...credit(measure.sources).childNodes);
  }

  return panel(id, title, words, html("div", { class: "controls" }, chooser(id, options, show)), picture, key, sources);
}

/** What it costs to file differs by state, so filings are mapped within one, and by publisher and year. */
function filingsMeasures(area) {
  if (area === nation || stateIdsOf(area).length !== 1 || !area.counties.length) return [];
  return alikeGroups(area).map((rows) => {
    const { when, source, atLeast, isModelled } = annualFilings(area, rows);
    return {
      ...MEASURES.filings,
      key: filingsKind(rows[0]),
      name: `Filings per 100 renters: ${briefBasis(rows[0]).replace(/to \w+ /, "")}`,
      lead: `By ${source}, in ${when}.${atLeast ? " Lower bounds." : isModelled ? " Often modelled." : ""}`,
      sources: [rows[0].filings_publisher],
      peers: alikeGroups(rows[0].state).find((group) => group.includes(rows[0])),
      detail: (county) => reading(MEASURES.filings, county).detail,
      missing: (county) => (isKnown(county.annual_filings) && !rows.includes(county) ? "other_source" : null),
    };
  });
}

function needMap(area) {
  const { burdenedShare, burdened, lowIncome } = MEASURES;
  const ofChas = [burdenedShare, burdened, lowIncome].map((measure) => ({ ...measure, lead: "HUD's survey estimates. Small counties have wide margins." }));
  return measureMap(area, "need-map", "Where renters need help", [...ofChas, ...filingsMeasures(area)]);
}

function eraMap(area) {
  if (!withEra(area).length) return null;
  const { paid, perRenter, perNeed } = MEASURES;
  // A rate comes first, unless most counties lack it.
  const known = (measure) => having(withEra(area), measure.value).length;
  const order = known(perRenter) > 0.8 * known(paid) ? [perRenter, paid, perNeed] : [paid, perRenter, perNeed];
  const shared = { peers: withEra(nation), detail: (county) => someFilesMissing(county) && asSentence("files_missing"), missing: (county) => (county.era_status === "published" ? null : county.era_status) };
  const leadOf = (measure) => (measure.isOurs ? `This rate is ours. Its dollars are from ${uncapitalised(aidSource(area))}.` : `${aidSource(area)}.`);
  return measureMap(area, "era-map", "Where it went", order.map((measure) => ({ ...measure, ...shared, lead: leadOf(measure) })));
}

const foreclosureMap = (area) => measureMap(area, "nsp-map", "Where foreclosures began", [{ ...MEASURES.foreclosures, lead: `The share of mortgages on which foreclosure began in ${NSP_PERIOD}, by HUD's model.` }]);

/** Stands in for the index, where enough counties have a baseline to make a map. */
function baselineMap(area) {
  const baseline = { ...MEASURES.baseline, lead: "Modelled from housing costs against incomes, with no range." };
  return having(area.counties, baseline.value).length > area.counties.length / 10 && measureMap(area, "baseline-map", "The index's baseline", [baseline]);
}
