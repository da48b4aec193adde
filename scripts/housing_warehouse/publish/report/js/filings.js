// What is said of eviction filings. A count is what a publisher found, and two publishers' counts are never added.

const PUBLISHERS = { lsc: "the Legal Services Corporation", eviction_tracking_system: "the Eviction Tracking System", eviction_lab: "the Eviction Lab" };
const SHORT_NAMES = { lsc: "LSC", eviction_tracking_system: "Tracking System", eviction_lab: "Eviction Lab" };

/** Filings are ranked, mapped and compared only within a publisher and a year. */
const filingsKind = (county) => county.filings_publisher + county.filings_through.slice(0, 4);

/** A place's counties with filings, in groups of one publisher and year. Court counts come first, and then the larger group. */
function alikeGroups(place) {
  const rows = having(countiesIn(place), "annual_filings").map((county) => ({ county, kind: filingsKind(county) }));
  const isOld = ([county]) => county.filings_source !== "court";
  return [...grouped(rows, "kind").values()].map((group) => group.map(({ county }) => county)).sort((a, b) => isOld(a) - isOld(b) || b.length - a.length);
}

/** A year of filings, in one such group. */
function annualFilings(place, rows = alikeGroups(place)[0]) {
  if (!rows) return null;
  const days = distinct(rows.map((row) => row.filings_through)).sort();
  const modelled = rows.filter((row) => row.are_filings_modelled);
  const hasRange = modelled.length > 0 && modelled.every((row) => isKnown(row.annual_filings_lower) && isKnown(row.annual_filings_upper));
  const rated = having(rows, "filings_per_100_renters");
  const sum = (among, name) => among.reduce((all, row) => all + (row[name] ?? row.annual_filings), 0);
  const rateOf = (name) => (rated.length ? (100 * sum(rated, name)) / total(rated, "filings_renters") : null);
  const ends = ["annual_filings_lower", "annual_filings_upper"];
  const low = causes(rows, "caveat_code");
  const year = days[0].slice(0, 4);

  /** The range is in the unit of the figure that it stands by. */
  function caveat([from, to], unit) {
    if (low || !modelled.length) return low && `It is a lower bound: ${low}.`;
    const range = hasRange ? `${rows.length > 1 ? "its counties' 95% ranges add up to" : "its 95% range is"} ${from} to ${to} ${unit}` : "no range is given";
    return `It is ${modelled.length < rows.length ? "partly " : ""}modelled, and ${range}.`;
  }
  return {
    rows,
    count: total(rows, "annual_filings"),
    rate: rateOf("annual_filings"),
    atLeast: low ? "at least " : "",
    where: rows.length === 1 && sizeOf(place) > 1 ? rows[0].fullName : partOf(place, rows.length),
    share: rows.length / sizeOf(place),
    countCaveat: caveat(ends.map((end) => whole(sum(rows, end))), "filings"),
    rateCaveat: rated.length > 0 && caveat(ends.map((end) => tenths(rateOf(end))), "per 100 renters"),
    isModelled: modelled.length > 0,
    when: rows[0].filings_source !== "court" ? year : days.length > 1 ? `years that end in ${year}` : `the year to ${monthText(days[0])}`,
    source: PUBLISHERS[rows[0].filings_publisher],
  };
}

/** A place's rate. Beside a county, it is that of the counties with the same publisher and year. */
function filingsReading(place, like) {
  const groups = place === nation ? [] : alikeGroups(place);
  const rows = like ? groups.find((group) => filingsKind(group[0]) === filingsKind(like.year.rows[0]) && group.length > like.count) : groups[0];
  const year = rows && annualFilings(place, rows);
  return isKnown(year?.rate) && { value: year.rate, before: year.atLeast, count: rows.length, year, detail: sentences(`By ${year.source}, in ${year.when}.`, year.rateCaveat) };
}

const BY_STATE = "the cost and rules of filing differ by state";
const whyNoFilings = (place, like) => (place === nation ? BY_STATE : like ? "no other county has the same source and year" : whyNot(place, "filings_code"));

function unlikeFilings(a, b) {
  if (distinct([a, b].flatMap(stateIdsOf)).length > 1) return BY_STATE;
  return filingsKind(alikeGroups(a)[0][0]) !== filingsKind(alikeGroups(b)[0][0]) && "their sources or years differ";
}

const briefBasis = (county) => `${SHORT_NAMES[county.filings_publisher]}, ${county.filings_source === "court" ? `to ${shortMonth(county.filings_through)}` : county.filings_through.slice(0, 4)}`;

/** Counties of many states make no national total, and a few make no state's. */
function countFinding(place) {
  const year = place !== nation && annualFilings(place);
  if (!year || (place.kind === "state" && year.share < 0.5)) return null;
  const opening = `${capitalised(year.source)} ${year.isModelled ? "estimates" : "found"} ${year.atLeast}`;
  return finding("finding-filings", [opening, whole(year.count), ` eviction filing${year.count === 1 ? "" : "s"} in ${year.where} in ${year.when}.`], year.countCaveat);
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

const filingsFindings = (place) => (place === nation ? [nationTrendFinding()] : [stateTrendFinding(place), countFinding(place)]);

function changeTiles(county) {
  const year = annualFilings(county);
  const change = (id, than, pct) => {
    const words = Math.round(pct) === 100 ? "No change" : `${wholePercent(Math.abs(pct - 100))} ${pct > 100 ? "more" : "fewer"}`;
    return isKnown(pct) && tile(id, `Filings against ${than}`, words, sentences(`In ${year.when}, by ${year.source}.`, year.count < 100 && "Small counts swing widely."));
  };
  return [change("tile-change", "the year before", county.filings_pct_of_year_before), change("tile-trend", "2019", county.filings_pct_of_2019)];
}

function trendReason(place) {
  if (place.caveat_code) return plainly(place.caveat_code);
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
    return { rows, title: "Eviction filings, as a percentage of 2019's", where, publisher: "lsc", unit: "%", reason: "too few months are known", format: wholePercent, tickFormat: wholePercent };
  }
  // A month with no row is unknown, so a sum has only the months that each of its counties has. Some counties make no state.
  const counted = ["county", "region"].includes(place.kind) ? countiesIn(place).filter(tables.county_filings.has) : [];
  const sourceOf = (county) => tables.county_filings.of(county)[0].source;
  const members = counted.filter((county) => sourceOf(county) === sourceOf(counted[0]));
  const rows = combined(members.flatMap(tables.county_filings.of), "filings", members.length, (counts) => counts.reduce((a, b) => a + b));
  const reason = members.length ? "its counties have no month in common" : (place.kind === "region" ? causes(place.counties, "caveat_code") ?? "no monthly court records are loaded" : trendReason(place));
  const where = members.length === 1 ? members[0].fullName : partOf(place, members.length);
  return { rows, title: "Eviction filings each month", where, publisher: members.length && sourceOf(members[0]), format: whole, tickFormat: shortNumber, reason };
}
