// The panels and tables of the nation, a state or a region.

function needAgainstAid(area) {
  const { burdenedShare, need, perRenter } = MEASURES;
  const across = having(area.counties, burdenedShare.value).length ? burdenedShare : need;
  const rows = having(having(withEra(area), across.value), perRenter.value);
  if (rows.length < 3) return null;
  const axes = [{ ...across, title: across.name }, { ...perRenter, title: `${PAID} per renter household`, includes: [0] }];
  const lead = `Each dot is one of ${countyCount(rows.length)}. Aid is ${THROUGH}.`;
  return panel("need-against-aid", ["Need against aid", oursTag()], lead, scatterChart("Need against aid, by county", rows, ...axes, { style: "era", height: 300 }));
}

/** Leaves out the columns in which no row has a value. */
const withValues = (rows, columns) => columns.filter((column) => rows.some((row) => valueIn(column, row) !== null));
const columnOf = (measure, savedOnly = false) => ({ ...measure, title: measure.name, savedOnly });

function countyTable(area) {
  const { burdenedShare, burdened, lowIncome, filings, paid, perRenter, perNeed, need, index, baseline, foreclosures } = MEASURES;
  // Sorting by filings would rank them, which is sound only within a state.
  const spansStates = stateIdsOf(area).length > 1;
  const measures = [
    columnOf(burdened), columnOf(burdenedShare), columnOf(lowIncome, true),
    columnOf(filings, spansStates), { title: "Filings are from", value: filingsBasis, text: (_, county) => briefBasis(county) + (county.are_filings_modelled ? ", modelled" : ""), savedOnly: spansStates },
    columnOf(paid), columnOf(perRenter), columnOf(perNeed, true), columnOf(need, true),
    columnOf(index), columnOf(baseline, having(area.counties, index.value).length > 0), columnOf(foreclosures),
  ];
  const others = {
    burdened_moe: "Margin of severely burdened renters", [`${index.value}_moe`]: "Margin of the index", renters_reason: "Renters note", filings_reason: "Filings note",
    era_status: `${AID} status`, era_reason: `${AID} note`, mean_need_reason: "Need note", [index.reason]: "Index note", nsp_reason: "Foreclosure note",
  };
  const notes = Object.entries(others).map(([value, title]) => ({ title, value, savedOnly: true }));
  const rows = [...area.counties].sort((a, b) => (b.era_amount ?? -1) - (a.era_amount ?? -1) || (b.burdened ?? -1) - (a.burdened ?? -1));
  const table = dataTable(`counties-${area.id}`, rows, [...COUNTY_COLUMNS, ...withValues(rows, measures), ...notes], { search: rows.length > 15 && "Filter by name, state or code", limit: 15 });
  return rows.length > 0 && panel("county-table", "Counties", "Select a heading to sort. ± is a 90% margin. A county's own page says why a figure is missing.", table);
}

const briefBasis = (county) => `${SHORT_NAMES[county.filings_publisher]}, ${county.filings_source === "court" ? `to ${shortMonth(county.filings_through)}` : county.filings_through.slice(0, 4)}`;

/** A table of states, or of regions. */
function areaTable(id, title, areas, name) {
  const rows = areas.map((area) => ({
    ...area,
    treasury: treasuryOf(area).amount,
    paid: withEra(area).length ? aidSum(area) : null,
    ...seriesOf(area, "renter_pct").find(({ key }) => key === MEASURES.index.style)?.rows.at(-1),
  }));
  const ofAll = (count, row) => `${whole(count)} of ${whole(sizeOf(row))}`;
  const columns = withValues(rows, [
    { title: name, value: "label", link: (area) => area, searched: true },
    columnOf(MEASURES.burdened),
    { title: "A year's filings against 2019, by LSC", value: "pct_of_2019", format: (value, row) => `${wholePercent(value)} (${shortMonth(row.weeks_through)})` },
    { title: `Treasury's total: ${treasuryOf(nation).when}`, value: "treasury", format: roundDollars },
    { title: `${PAID} ${THROUGH}, in published counties`, value: "paid", format: roundDollars, gap: () => "None published" },
    { title: "Counties published", value: (row) => (having(row.counties, "era_origin").length ? withEra(row).length : null), format: ofAll },
    { title: "Latest renters at risk: self-reported, modelled", value: "renter_pct", format: withItsMargin("renter_pct", percent) },
    { title: "Counties behind it", value: (row) => (isKnown(row.renter_pct) ? surveyedCount(row) : null), format: ofAll },
    { ...columnOf(MEASURES.index, true), value: "hsi" },
    { ...columnOf(MEASURES.foreclosures, true), value: foreclosureRate },
    { title: "Filings note", value: "trend_caveat", savedOnly: true },
    { title: `${AID} note`, value: (row) => commonest(withEra(row), "era_reason"), savedOnly: true },
  ]);
  return rows.length > 0 && panel(id, title, null, dataTable(title.toLowerCase(), rows, columns, { search: rows.length > 60 && "Filter by name", limit: 10 }));
}
