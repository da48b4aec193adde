// What is said of the index and its parts, which rest on the Household Pulse Survey.

const BASELINE = `its baseline, from the Census Bureau's ${nation.acs_years ? `tables of ${nation.acs_years}` : "housing tables"}`;

function surveyOf(place) {
  const names = stateIdsOf(place).map((id) => stateById.get(id)?.name).filter(Boolean);
  if (!["county", "region"].includes(place.kind)) return "self-reported survey answers";
  return `self-reported answers to the statewide ${names.length > 1 ? "surveys" : "survey"} of ${names.length > 4 ? `${names.length} states` : listed(names)}`;
}

/** Of the published series, a region has only the latest period. */
const rowsIn = (series, place) => (place.kind === "region" && series === PUBLISHED ? tables.region_indexes : series.table).of(place);

/** A place's latest figure, in the first of these series that has one. Beside another place, it is of the same series and period. */
function surveyReading(place, figure, among, like, format, most) {
  for (const series of like ? [like.series] : among) {
    const row = having(rowsIn(series, place), figure).findLast(({ first_week: week }) => !like || week === like.week);
    if (!row) continue;
    const [value, margin, when] = [row[figure], row[`${figure}_moe`], monthText(withPeriod(row).time)];
    const detail = `By ${series.source}${row.is_bridged ? ", bridged" : ""}, around ${when}. ${capitalised(rangeText(value, margin, format, most))}.`;
    return { value, margin, count: row.county_count ?? 1, series, week: row.first_week, when, detail, isOurs: series !== PUBLISHED };
  }
  return null;
}

/** A county's reason is that of its index. If that is about the other tenure, this part lacks a figure of its own. */
const OF_OTHER_TENURE = { renter_pct: ["no_owner_incomes", "no_owners"], owner_pct: ["no_renter_incomes", "no_renters"], hsi: [] };
const surveyCode = (county, series, figure) => (OF_OTHER_TENURE[figure].includes(county[series.reason]) ? "acs_gap" : county[series.reason]);

/** A larger area adds up only the counties that the Census Bureau's tables have, so those are where its gap lies. */
function whyNoFigure(place, series, figure) {
  const lacking = summedCounties(place).filter((county) => !isKnown(series.table.last(county)?.[figure]));
  const inTables = lacking.filter((county) => !["no_housing_costs", "acs_planning_regions"].includes(county[series.reason]));
  const rows = (inTables.length ? inTables : lacking).map((county) => ({ code: surveyCode(county, series, figure) }));
  return causes(rows, "code") ?? whyNot(place, series.reason);
}
