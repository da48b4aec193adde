// The view of the nation, a state or a region.

function needAgainstAid(area) {
  const { burdenedShare, need, perRenter } = MEASURES;
  const across = having(area.counties, burdenedShare.value).length ? burdenedShare : need;
  const rows = having(having(withEra(area), across.value), perRenter.value);
  if (rows.length < 3) {
    const reason = rows.length ? `Only ${countyCount(rows.length)} can be plotted.` : (causes(withEra(area), across.reason) ?? whyNot(area, "era_reason"));
    return gap("Need against aid", reason);
  }
  const axes = [{ ...across, title: across.name }, { ...perRenter, title: `${PAID} per renter household`, includes: [0] }];
  const lead = `Each dot is one of ${countyCount(rows.length)}, with its payments ${THROUGH}. Need is ${across === need ? "modelled from each state's survey" : "a survey's estimate"}.`;
  return panel("need-against-aid", ["Need against aid", oursTag()], lead, scatterChart("Need against aid, by county", rows, ...axes, { style: "era", height: 380 }));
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
    columnOf(filings, spansStates), { title: "Filings are from", value: filingsBasis, text: (_, county) => briefBasis(county), savedOnly: spansStates },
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

const briefBasis = (county) => (county.filings_source === "court" ? `Court, to ${shortMonth(county.filings_through)}` : `${county.are_filings_modelled ? "Model" : "Court"}, ${county.filings_through.slice(0, 4)}`);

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
    { title: "Filings in the latest 52 weeks, against 2019", value: "pct_of_2019", format: (value, row) => `${wholePercent(value)}${row.are_filings_partial ? " (some counties)" : ""}` },
    { title: `Treasury's total: ${treasuryOf(nation).when}`, value: "treasury", format: roundDollars },
    { title: `${PAID} ${THROUGH}, in published counties`, value: "paid", format: roundDollars, gap: () => "None published" },
    { title: "Counties published", value: (row) => (having(row.counties, "era_origin").length ? withEra(row).length : null), format: ofAll },
    { title: "Latest renters at risk: self-reported, modelled", value: "renter_pct", format: withItsMargin("renter_pct", percent) },
    { title: "Counties behind it", value: (row) => (isKnown(row.renter_pct) ? surveyedCount(row) : null), format: ofAll },
    { ...columnOf(MEASURES.index, true), value: "hsi" },
    { ...columnOf(MEASURES.foreclosures, true), value: foreclosureRate },
    { title: "Filings are of some counties only", value: "are_filings_partial", savedOnly: true },
    { title: `${AID} note`, value: (row) => commonest(withEra(row), "era_reason"), savedOnly: true },
  ]);
  return rows.length > 0 && panel(id, title, null, dataTable(title.toLowerCase(), rows, columns, { search: rows.length > 60 && "Filter by name", limit: 10 }));
}

const NO_COUNTIES = "These inputs give no county a figure. That takes CHAS, court filings, payments or released figures, ACS table DP04, or foreclosure files.";

function areaView(area) {
  const [isNation, isState] = [area === nation, area.kind === "state"];
  if (!counties.length) return [heading([], "Housing stability by county", NO_COUNTIES)];
  const trail = isNation ? [] : [nation, ...(isState ? [] : stateIdsOf(area).map((id) => stateById.get(id)).filter(Boolean).slice(0, 4))];
  return [
    opening(area, trail, isNation ? "Housing stability by county" : area.name, needMap(area)),
    layOut(
      needGaps(area),
      [...overTime(area), eraMap(area), indexMap(area) ?? baselineMap(area), ...indexOverTime(area), needAgainstAid(area), foreclosureMap(area)],
      [isNation && statesOverTime()],
      [isNation && trustSummary()],
      [isNation && states.length > 1 && areaTable("state-table", "States", states, "State")],
      [countyTable(area)],
      [area.kind !== "region" && areaTable("region-table", "Regions", regions.filter((region) => isNation || stateIdsOf(region).includes(area.id)), "Region")],
      [isState && granteePanel(area, grantees.filter((grantee) => grantee.state_code === area.code))],
    ),
  ];
}

const needGaps = (place) => [
  place.kind === "state" && !isKnown(place.pct_of_2019) && gap("Filings against 2019", trendReason(place)),
  !isKnown(place.burdened_pct) && gap("Low-income renters", whyNot(place, "renters_reason")),
  !annualFilings(place) && gap("Annual eviction filings by county", whyNot(place, "filings_reason")),
];
