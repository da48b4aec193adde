// What is said of eviction filings. Counts from courts are never added to the Eviction Lab's, and no state is a total.

const fromSource = (place, source) => having(countiesIn(place), "annual_filings").filter((county) => county.filings_source === source);

/** A year of filings in those of a place's counties that have a court's count, or else the Eviction Lab's figure. */
function annualFilings(place) {
  const rows = [fromSource(place, "court"), fromSource(place, "eviction_lab")].find((found) => found.length);
  if (!rows) return null;
  const isCourt = rows[0].filings_source === "court";
  const days = distinct(rows.map((row) => row.filings_through)).sort();
  const ends = distinct([days[0], days.at(-1)].map((day) => (isCourt ? monthText(day) : day.slice(0, 4))));
  const modelled = rows.filter((row) => row.are_filings_modelled);
  const bound = (name) => whole(rows.reduce((sum, row) => sum + (row[name] ?? row.annual_filings), 0));
  const hasRange = modelled.every((row) => isKnown(row.annual_filings_lower) && isKnown(row.annual_filings_upper));
  const range = hasRange ? `${rows.length > 1 ? "its 95% ranges add up to" : "95% range"} ${bound("annual_filings_lower")} to ${bound("annual_filings_upper")}` : "no range is given";
  const rate = ratio(rows, "annual_filings", "filings_renters");
  return {
    count: total(rows, "annual_filings"),
    rate: rate === null ? null : 100 * rate,
    through: days.at(-1),
    where: rows.length === 1 && sizeOf(place) > 1 ? rows[0].fullName : partOf(place, rows.length),
    caveat: isCourt && commonest(rows, "filings_reason"),
    isModelled: modelled.length > 0,
    part: rows.length < sizeOf(place) ? `, in ${whole(rows.length)} of ${countyCount(sizeOf(place))}` : "",
    when: ends.length > 1 ? `each county's latest year, ending from ${ends.join(" to ")}` : isCourt ? `the 12 months to ${ends[0]}` : ends[0],
    source: isCourt ? "court records" : !modelled.length ? "court records that the Eviction Lab gathered" : `the Eviction Lab's ${modelled.length < rows.length ? "partly " : ""}modelled estimate (${range})`,
  };
}

function filingsFinding(place) {
  const year = annualFilings(place);
  // Counties of many states and years make no national total.
  if (!year || place === nation) return null;
  const rate = isKnown(year.rate) && `${tenths(year.rate)} per 100 renter households`;
  return {
    through: year.through,
    text: `In ${year.when}, landlords filed ${year.isModelled ? "about " : ""}${counted(year.count, "eviction case")} in ${year.where}${rate ? `, or ${rate}` : ""}, by ${year.source}${year.caveat ? `; but ${uncapitalised(year.caveat)}` : "."}`,
    tile: tile("tile-filings", `Eviction filings${year.part}`, whole(year.count), `In ${year.when}, by ${year.source}`),
  };
}

const reportingPart = (state) => (state.are_filings_partial ? `the counties of ${state.name} that report, which are only some,` : state.name);

function trendReason({ filings_weeks: weeks }) {
  if (!weeks) return "No weekly court filings are loaded for the state.";
  return weeks < 52 ? `The court file has only ${weeks} of the state's latest 52 weeks, and a missing week is not zero.` : "The court file lacks the state's whole year of 2019.";
}

function stateTrendFinding(state) {
  if (!isKnown(state.pct_of_2019)) return null;
  const when = `the 52 weeks to ${dayText(state.weeks_through)}`;
  return {
    through: state.weeks_through,
    text: `In ${when}, eviction filings in ${reportingPart(state)} were ${wholePercent(state.pct_of_2019)} of those in 2019, by court records.`,
    tile: tile("tile-trend", "Filings against 2019", wholePercent(state.pct_of_2019), `In ${when}${state.are_filings_partial ? ", in some counties only" : ""}`),
  };
}

function nationTrendFinding() {
  const known = having(states.filter(isInStates), "pct_of_2019");
  if (known.length < 2) return known.length > 0 && stateTrendFinding(known[0]);
  const [above, partial] = [(state) => state.pct_of_2019 > 100, (state) => state.are_filings_partial].map((test) => known.filter(test).length);
  const days = known.map((state) => state.weeks_through).sort();
  const ends = distinct([days[0], days.at(-1)].map(monthText));
  const when = ends.length > 1 ? `their latest 52 weeks, ending from ${ends.join(" to ")}` : `the 52 weeks to ${ends[0]}`;
  return {
    through: days.at(-1),
    text: `In ${when}, ${above} of the ${known.length} states with a full year of court records had more eviction filings than in 2019${partial ? `, with only some counties counted in ${partial} of the ${known.length}` : ""}.`,
    tile: tile("tile-trend", "States above 2019's filings", `${above} of ${known.length}`, `In ${when}`),
  };
}

/** The nation's page says which counties have a count, and how new the newest is. */
function courtCoverageFinding() {
  const rows = fromSource(nation, "court");
  const through = highest(rows, "filings_through")?.filings_through;
  const names = distinct(rows.map((county) => county.state.name)).sort();
  return through && { through, text: `Court records in this report give a year of eviction filings for ${countyCount(rows.length)} in ${names.length > 5 ? `${names.length} states` : listed(names)}, the newest through ${monthText(through)}.` };
}

const filingsFindings = (place) => (place === nation ? [courtCoverageFinding(), nationTrendFinding()] : [filingsFinding(place), stateTrendFinding(place)]);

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
    const where = reporting.length > 1 ? `the median of up to ${reporting.length} states` : reportingPart(reporting[0]).replace(/,$/, "");
    // States end in different months, and the median leaves out the provisional one of each.
    const months = reporting.flatMap(tables.state_filings.of).filter((row) => reporting.length === 1 || !row.is_provisional);
    const rows = combined(months, "pct", reporting.length / 2, median);
    return { rows, title: "Eviction filings, as a percentage of 2019's", where, reason: "The states' court files have too few months in common.", format: wholePercent, tickFormat: wholePercent };
  }
  // A month with no row is unknown, so a sum has only the months that each of its counties has.
  const members = countiesIn(place).filter(tables.county_filings.has);
  const rows = combined(members.flatMap(tables.county_filings.of), "filings", members.length, (counts) => counts.reduce((a, b) => a + b));
  const reason = members.length ? "Its counties' court files have no month in common." : (place.filings_reason ?? "No court file that is loaded covers the whole of any of its counties.");
  return { rows, title: "Eviction filings each month", where: members.length === 1 ? members[0].fullName : partOf(place, members.length), format: whole, tickFormat: shortNumber, reason };
}
