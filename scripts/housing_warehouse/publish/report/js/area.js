// The panels and tables of the nation, a state or a region.

function needAgainstAid(area) {
  const { burdenedShare, need, perRenter } = MEASURES;
  const across = having(area.counties, burdenedShare.value).length ? burdenedShare : need;
  const both = having(having(withEra(area), across.value), perRenter.value);
  const rows = both.filter((county) => !smallBase(across, county) && !smallBase(perRenter, county));
  if (rows.length < 3) return null;
  const axes = [{ ...across, title: across.name }, { ...perRenter, title: `${PAID} per renter household`, includes: [0] }];
  const lead = sentences(`Each dot is one of ${countyCount(rows.length)}. Aid is ${THROUGH}.`, rows.length < both.length && `Those with under ${SMALL_BASE} renter households are left out.`);
  return panel("need-against-aid", ["Need against aid", oursTag()], lead, scatterChart("Need against aid, by county", rows, ...axes, { style: "era", height: 300 }), credit(perRenter.sources, across.sources));
}

/** Each column that is ours says so itself. */
const tableCredit = (columns) => credit(columns.flatMap(({ sources = [] }) => sources).filter((key) => key !== "ours"));

function countyTable(area) {
  const { burdenedShare, burdened, lowIncome, filings, paid, perRenter, perNeed, need, latestIndex, latestSmoothed, baseline, foreclosures } = MEASURES;
  // Sorting by filings would rank them, which is sound only within a state, a publisher and a year.
  const spansStates = stateIdsOf(area).length > 1;
  const kinds = alikeGroups(area).map(([county]) => filingsKind(county));
  const filingsColumn = columnOf(filings, spansStates);
  const has = (measure) => having(area.counties, measure.value).length > 0;
  const saved = (title, value) => ({ title, value, savedOnly: true });
  const why = (title, measure) => saved(title, (county) => (isKnown(county[measure.value]) ? null : asSentence(county[measure.reason])));
  const rows = [...area.counties].sort((a, b) => (b.era_amount ?? -1) - (a.era_amount ?? -1) || (b.burdened ?? -1) - (a.burdened ?? -1));
  const columns = withValues(rows, [
    ...COUNTY_COLUMNS,
    columnOf(paid), columnOf(perRenter), columnOf(perNeed, true), columnOf(need, true),
    columnOf(latestIndex), columnOf(latestSmoothed, has(latestIndex)), columnOf(baseline, has(latestIndex) || has(latestSmoothed)),
    columnOf(foreclosures), saved("Mortgages, modelled", "estimated_number_mortgages"),
    columnOf(burdened), columnOf(burdenedShare), columnOf(lowIncome, true), saved("Renter households in CHAS", "renters"),
    { ...filingsColumn, tier: (county) => filingsColumn.tier(county) || (isKnown(county.annual_filings) ? kinds.indexOf(filingsKind(county)) : 0) },
    { title: "Filings are from", value: (county) => reading(filings, county)?.detail, text: (_, county) => briefBasis(county) + (county.are_filings_modelled ? ", modelled" : ""), savedOnly: spansStates },
    saved(`${AID} status`, "era_status"), saved(`${AID} note`, "era_reason"),
    why("Index note", latestIndex), why("Smoothed index note", latestSmoothed), why("Foreclosure note", foreclosures), why("Renters note", burdenedShare), why("Filings note", filings),
  ]);
  const sorting = html("span", { class: "control" }, ` Select a heading to sort. Figures that cannot be ranked, such as a rate on a base under ${SMALL_BASE}, come last.`);
  const lead = ["± is a 90% margin. A county's own page says why a figure is missing.", sorting];
  return rows.length > 0 && panel("county-table", "Counties", lead, dataTable("counties", rows, columns, { search: rows.length > 15 && "Filter by name, state or code", limit: 15 }), tableCredit(columns));
}

/** A table of states, or of regions. */
function areaTable(id, title, areas, name) {
  const { paid, renters, index, foreclosures, burdened } = MEASURES;
  // One series for all the rows, so that they can be set side by side.
  const series = SERIES.find((each) => areas.some((area) => having(rowsIn(each, area), "renter_pct").length)) ?? PUBLISHED;
  const risks = { ...renters, read: (area) => surveyReading(area, "renter_pct", [series], null, percent, 100) };
  const rows = areas.map((area) => ({ ...area, treasury: treasuryOf(area), risk: reading(risks, area), index: reading(index, area) }));
  const ofAll = (count, row) => `${whole(count)} of ${whole(sizeOf(row))}`;
  const surveyed = (heading, field, { format, unit, sources }) =>
    ({ title: heading, unit, sources, value: (row) => row[field]?.value, margin: (row) => row[field]?.margin, format: (value, row) => withMargin(value, row[field].margin, format) });
  const overTreasury = (row) => row.exceeds_treasury && "more than Treasury's total";
  const columns = withValues(rows, [
    { title: name, value: "label", link: (area) => area, searched: true },
    { ...columnOf(paid), format: (amount, row) => [roundDollars(amount), overTreasury(row) && html("small", {}, ` ${overTreasury(row)}`)], gap: () => "None published" },
    { title: "Counties with that figure", value: (row) => (having(row.counties, "era_origin").length ? countHaving(row, "era_amount") : null), format: ofAll },
    ...TREASURY_COLUMNS.map((column) => ({ ...column, sources: ["treasury"] })),
    { ...surveyed("Latest published index, modelled", "index", index), savedOnly: hasExtras },
    surveyed(withOurs("Latest renters at risk: self-reported, modelled", series !== PUBLISHED), "risk", renters),
    { title: "Counties behind it", value: (row) => row.risk?.count, format: ofAll },
    { title: "Month of renters at risk", value: (row) => row.risk?.when, savedOnly: true },
    columnOf(foreclosures),
    columnOf(burdened),
    { title: "A year's filings against 2019", value: "pct_of_2019", unit: "%", sources: ["lsc"], format: (value, row) => [wholePercent(value), html("small", {}, ` to ${shortMonth(row.weeks_through)}`)] },
    { title: "That year ends", value: (row) => (isKnown(row.pct_of_2019) ? row.weeks_through : null), savedOnly: true },
    { title: "Filings note", value: (row) => asSentence(row.caveat_code), savedOnly: true },
    { title: `${AID} note`, value: (row) => sentences(someFilesMissing(row) && asSentence("files_missing"), overTreasury(row) && `Its counties add up to ${overTreasury(row)}.`) || null, savedOnly: true },
  ]);
  const table = () => dataTable(title.toLowerCase(), rows, columns, { search: rows.length > 60 && "Filter by name", limit: 10 });
  return rows.length > 0 && panel(id, title, rows.some((row) => row.treasury) && treasuryLead(treasuryOf(nation)), table(), tableCredit(columns));
}
