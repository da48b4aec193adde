// What is said of eviction filings. A count is what a publisher found, and two publishers' counts are never added.

const PUBLISHERS = { lsc: "the Legal Services Corporation", eviction_tracking_system: "the Eviction Tracking System", eviction_lab: "the Eviction Lab" };
const SHORT_NAMES = { lsc: "LSC", eviction_tracking_system: "Tracking System", eviction_lab: "Eviction Lab" };

/** A place's counties with filings, in groups of one publisher and year. Court counts come first, and then the larger group. */
function alikeGroups(place) {
  const rows = having(countiesIn(place), "annual_filings").map((county) => ({ county, kind: county.filings_publisher + county.filings_through.slice(0, 4) }));
  const isOld = ([county]) => county.filings_source !== "court";
  return [...grouped(rows, "kind").values()].map((group) => group.map(({ county }) => county)).sort((a, b) => isOld(a) - isOld(b) || b.length - a.length);
}

/** A year of filings, in one such group. */
function annualFilings(place, rows = alikeGroups(place)[0]) {
  if (!rows) return null;
  const days = distinct(rows.map((row) => row.filings_through)).sort();
  const modelled = rows.filter((row) => row.are_filings_modelled);
  const bound = (name) => whole(rows.reduce((sum, row) => sum + (row[name] ?? row.annual_filings), 0));
  const hasRange = modelled.every((row) => isKnown(row.annual_filings_lower) && isKnown(row.annual_filings_upper));
  const range = hasRange ? `${rows.length > 1 ? "95% ranges add up to" : "95% range"} ${bound("annual_filings_lower")} to ${bound("annual_filings_upper")}` : "no range is given";
  const rate = ratio(rows, "annual_filings", "filings_renters");
  const low = causes(rows, "filings_caveat");
  const year = days[0].slice(0, 4);
  return {
    count: total(rows, "annual_filings"),
    rate: rate === null ? null : 100 * rate,
    atLeast: low ? "at least " : "",
    where: rows.length === 1 && sizeOf(place) > 1 ? rows[0].fullName : partOf(place, rows.length),
    share: rows.length / sizeOf(place),
    caveat: low ?? (modelled.length ? `${modelled.length < rows.length ? "partly " : ""}modelled; ${range}` : null),
    isModelled: modelled.length > 0,
    when: rows[0].filings_source !== "court" ? year : days.length > 1 ? `years that end in ${year}` : `the year to ${monthText(days[0])}`,
    source: PUBLISHERS[rows[0].filings_publisher],
  };
}

const yearNote = ({ rate, atLeast, caveat }) => sentences(isKnown(rate) && capitalised(`${atLeast}${tenths(rate)} per 100 renters.`), caveat && `${capitalised(caveat)}.`);

/** Counties of many states make no national total, and a few make no state's. */
function countFinding(place) {
  const year = place !== nation && annualFilings(place);
  if (!year || (place.kind === "state" && year.share < 0.5)) return null;
  const opening = `${capitalised(year.source)} ${year.isModelled ? "estimates" : "found"} ${year.atLeast}`;
  return finding("finding-filings", [opening, whole(year.count), ` eviction filing${year.count === 1 ? "" : "s"} in ${year.where} in ${year.when}.`], yearNote(year));
}

function stateTrendFinding(state) {
  const opening = `Eviction filings in ${state.name} were `;
  return isKnown(state.pct_of_2019) && finding("finding-trend", [opening, wholePercent(state.pct_of_2019), ` of 2019's in the year to ${monthText(state.weeks_through)}, by ${PUBLISHERS.lsc}'s count.`]);
}

function nationTrendFinding() {
  const known = having(states.filter(isInStates), "pct_of_2019");
  if (known.length < 2) return known.length > 0 && stateTrendFinding(known[0]);
  const [above, years] = [known.filter((state) => state.pct_of_2019 > 100), distinct(known.map((state) => state.weeks_through.slice(0, 4))).sort()];
  const when = distinct([years[0], years.at(-1)]).join("-");
  return finding("finding-trend", ["In ", `${above.length} of ${known.length}`, ` states, ${PUBLISHERS.lsc} found more eviction filings in its latest year (${when}) than in 2019.`], "Other states lack a comparable count.");
}

const filingsFinding = (place) => (place === nation ? nationTrendFinding() : stateTrendFinding(place) || countFinding(place));

/** A state's count, where the opening does not give it. */
function filingsTile(place) {
  const year = place.kind === "state" && (isKnown(place.pct_of_2019) || !countFinding(place)) && annualFilings(place);
  return year && tile("tile-filings", `Eviction filings in ${year.where}`, capitalised(year.atLeast + whole(year.count)), `By ${year.source}, in ${year.when}. ${yearNote(year)}`);
}

function changeTiles(county) {
  const year = annualFilings(county);
  const change = (id, than, pct) => {
    const words = Math.round(pct) === 100 ? "No change" : `${wholePercent(Math.abs(pct - 100))} ${pct > 100 ? "more" : "fewer"}`;
    return isKnown(pct) && tile(id, `Filings against ${than}`, words, sentences(`In ${year.when}, by ${year.source}.`, year.count < 100 && "Small counts swing widely."));
  };
  return [change("tile-change", "the year before", county.filings_pct_of_year_before), change("tile-trend", "2019", county.filings_pct_of_2019)];
}

function trendReason(place) {
  if (place.trend_caveat ?? place.filings_caveat) return plainly(place.trend_caveat ?? place.filings_caveat);
  if (place.kind === "county") return place.filings_source === "court" ? "no earlier year is whole" : "no monthly court records are loaded";
  return !place.filings_weeks ? "no court records of the whole state are loaded" : place.filings_weeks < 52 ? "the court records have gaps" : "the court records lack 2019";
}

const median = (values) => values.sort((a, b) => a - b).slice((values.length - 1) >> 1, (values.length >> 1) + 1).reduce((a, b) => (a + b) / 2);

/** Gives the rows, each with month_start, value and is_provisional, and what they are. */
function monthlyFilings(place) {
  const combined = (all, figure, least, combine) =>
    [...grouped(all, "month_start")]
      .filter(([, rows]) => rows.length >= least)
      .map(([month_start, rows]) => ({ month_start, value: combine(rows.map((row) => row[figure])), is_provisional: rows.some((row) => row.is_provisional) }))
      .sort((a, b) => timeOf(a.month_start) - timeOf(b.month_start));
  const reporting = (place === nation ? states.filter(isInStates) : [place]).filter(tables.state_filings.has);
  if (reporting.length) {
    const where = reporting.length > 1 ? `the median of up to ${reporting.length} states` : reporting[0].name;
    // States end in different months, and the median leaves out the provisional one of each.
    const months = reporting.flatMap(tables.state_filings.of).filter((row) => reporting.length === 1 || !row.is_provisional);
    const rows = combined(months, "pct", reporting.length / 2, median);
    return { rows, title: "Eviction filings, as a percentage of 2019's", where, source: PUBLISHERS.lsc, reason: "too few months are known", format: wholePercent, tickFormat: wholePercent };
  }
  // A month with no row is unknown, so a sum has only the months that each of its counties has. Some counties make no state.
  const counted = ["county", "region"].includes(place.kind) ? countiesIn(place).filter(tables.county_filings.has) : [];
  const sourceOf = (county) => tables.county_filings.of(county)[0].source;
  const members = counted.filter((county) => sourceOf(county) === sourceOf(counted[0]));
  const rows = combined(members.flatMap(tables.county_filings.of), "filings", members.length, (counts) => counts.reduce((a, b) => a + b));
  const reason = members.length ? "its counties have no month in common" : (place.kind === "region" ? causes(place.counties, "filings_caveat") ?? "no monthly court records are loaded" : trendReason(place));
  const where = members.length === 1 ? members[0].fullName : partOf(place, members.length);
  return { rows, title: "Eviction filings each month", where, source: members.length && PUBLISHERS[sourceOf(members[0])], format: whole, tickFormat: shortNumber, reason };
}
