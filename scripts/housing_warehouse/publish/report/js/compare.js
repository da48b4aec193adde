// Two places side by side. A difference is claimed only where both figures have a margin, and it is wider than they allow.

const comparisonLink = (a, b) => `#compare=${inLink(a)}&with=${inLink(b)}`;
const shared = (a, b) => a.filter((item) => b.includes(item));
const NO_MARGIN = "so no difference is claimed";

/** A side has a value, its margin, and `where` it is of. */
function testText(subject, sides, format) {
  const [high, low] = sides.toSorted((a, b) => b.value - a.value);
  const [one, other] = [high, low].map(({ where, value, margin }) => `${where} (${withMargin(value, margin, format)})`);
  const isDifferent = differ(high.value, high.margin, low.value, low.margin);
  if (isDifferent === null) return ["Not tested", `${subject} lacks a margin of error for ${one} or ${other}, ${NO_MARGIN}`];
  if (isDifferent) return ["They differ", `${subject} was higher in ${one} than in ${other}, by more than the 90% margins allow`];
  return ["Within the margins", `${subject} cannot be told apart in ${one} and ${other}: the gap lies within the 90% margins`];
}

function compareRenters(places) {
  const sides = places.map((place) => isKnown(place.burdened_pct) && { value: place.burdened_pct, margin: place.burdened_pct_moe, where: chasPart(place), detail: `${withMargin(place.burdened, place.burdened_moe, whole)} households` });
  const row = { name: MEASURES.burdenedShare.name, sides, format: percent, reason: "renters_reason" };
  if (!sides.every(Boolean)) return row;
  // A state holds its planning regions too, which have other codes than its counties.
  const partsOf = places.some(({ kind }) => kind === "state") ? stateIdsOf : codesIn;
  if (shared(...places.map(partsOf)).length) return { ...row, verdict: "Not tested: they overlap, and rest in part on the same households" };
  const [verdict, text] = testText(`In ${chasYears(places[0])}, the share of renters who ${BURDENED}`, sides, percent);
  return { ...row, verdict, text: `${text}, by HUD's CHAS survey tables.` };
}

/** The latest period that both have, in one series. */
function latestPair(places, figure) {
  for (const { key, source } of SERIES) {
    const [ours, theirs] = places.map((place) => keyed(seriesOf(place, figure).find((series) => series.key === key)?.rows ?? [], "first_week"));
    const week = [...ours.keys()].findLast((first) => theirs.has(first));
    if (week) return { source, rows: [ours.get(week), theirs.get(week)] };
  }
  return { rows: places.map((place) => seriesOf(place, figure)[0]?.rows.at(-1)) };
}

function compareSurvey(places, figure, name, format) {
  const { source, rows } = latestPair(places, figure);
  const sides = rows.map((row, i) => row && { value: row[figure], margin: row[`${figure}_moe`], where: surveyedPart(places[i]), detail: `Around ${monthText(row.time)}` });
  const row = { name, sides, format, reason: SERIES[0].reason };
  if (!sides.every(Boolean)) return row;
  if (!source) return { ...row, verdict: "Not tested: they have no period in common" };
  if (figure === "hsi") return { ...row, verdict: "Not tested: the index is capped at 1, which narrows its margin" };
  const common = shared(...places.map(stateIdsOf)).map((id) => stateById.get(id)?.name).filter(Boolean);
  if (common.length) {
    const text = `Self-reported risk of eviction cannot be compared between ${places[0].fullName} and ${places[1].fullName}: both figures rest on the same survey of ${listed(common)}, which shows nothing below the state.`;
    return { ...row, verdict: "The survey cannot tell: both rest on the same state's answers", text };
  }
  const [verdict, text] = testText(`${sides[0].detail}, the share of renters at self-reported risk of eviction, by ${source},`, sides, format);
  return { ...row, verdict, text: `${text}${places.every(({ kind }) => kind === "state") ? "" : "; the figures rest on each state's survey, which cannot show how a place differs from its state"}.` };
}

function compareFilings(places) {
  const years = places.map((place) => annualFilings(place));
  const sides = years.map((year) => isKnown(year?.rate) && { value: year.rate, where: year.where, before: year.atLeast, detail: `In ${year.when}, by ${year.source}${year.caveat ? `: ${year.caveat}` : ""}` });
  const isOneState = distinct(places.flatMap(stateIdsOf)).length === 1;
  const isUnlike = years[0]?.when !== years[1]?.when || years[0]?.source !== years[1]?.source || years[0]?.isModelled !== years[1]?.isModelled;
  const isPartial = years.some((year) => year?.share < 1);
  const unlike = !isOneState ? "the cost and rules of filing differ by state" : isUnlike ? "their sources or dates differ" : isPartial ? "some counties are missing" : years.some((year) => year?.atLeast) && "a count is a lower bound";
  const untested = years[0]?.isModelled ? "Not tested: these are modelled, and can be far off" : "Not tested: counts have no margin";
  return { name: MEASURES.filings.name, sides, format: tenths, reason: "filings_reason", verdict: unlike ? `Not comparable: ${unlike}` : untested };
}

function compareTrends(pair) {
  const sides = pair.map((state) => isKnown(state.pct_of_2019) && { value: state.pct_of_2019, where: state.name, detail: `In the year to ${monthText(state.weeks_through)}, by ${PUBLISHERS.lsc}` });
  return { name: "Eviction filings against the state's own 2019", sides, format: wholePercent, reason: trendReason, verdict: "Not tested: counts have no margin" };
}

function compareAid(places) {
  const sides = places.map((place) => {
    const rows = having(having(countiesIn(place), "era_amount"), "renter_households");
    const value = ratio(rows, "era_amount", "renter_households");
    // Beside a county with no figure, zeros alone would pass for no aid.
    return isKnown(value) && (withEra(place).length > 0 || rows.length === sizeOf(place)) && { value, where: partOf(place, rows.length), detail: `${roundDollars(total(rows, "era_amount"))} in all` };
  });
  const isPartial = places.some((place, i) => sides[i].where !== place.fullName || commonest(withEra(place), "era_reason"));
  const reason = (place) => (withEra(place).length ? causes(withEra(place), hasExtras ? "per_renter_reason" : "hsi_reason") : whyNot(place, "era_reason"));
  return { name: MEASURES.perRenter.name, sides, format: dollars, reason, verdict: isPartial ? "Not comparable: some payments or counties are missing" : "Not tested: counts have no margin" };
}

function compareForeclosures(places) {
  const sides = places.map((place) => isKnown(foreclosureRate(place)) && { value: foreclosureRate(place), where: foreclosurePart(place) });
  return { name: MEASURES.foreclosures.name, sides, format: percent, reason: "nsp_reason", verdict: "Not tested: HUD's model gives no margin" };
}

function comparisonTable(places, rows) {
  const why = ({ reason }, place) => (typeof reason === "function" ? reason(place) : whyNot(place, reason));
  const notes = (row, i) => (row.sides[i] ? sentences(row.sides[i].where !== places[i].fullName && `For ${row.sides[i].where}.`, row.sides[i].detail) : capitalised(why(row, places[i]) ?? plainly()));
  const columnsOf = (place, i) => [
    {
      title: place.label,
      value: (row) => row.sides[i]?.value,
      text: (value, row) => [html("strong", {}, row.sides[i].before, withMargin(value, row.sides[i].margin, row.format)), html("small", {}, notes(row, i))],
      gap: (row) => ["No figure", html("small", {}, notes(row, i))],
    },
    { title: `Margin of ${place.label}`, value: (row) => row.sides[i]?.margin, savedOnly: true },
    { title: `Note on ${place.label}`, value: (row) => notes(row, i), savedOnly: true },
  ];
  const verdict = { title: "Do they differ?", value: (row) => (row.sides.every(Boolean) ? row.verdict : "Unknown: a figure is missing") };
  return dataTable("comparison", rows, [{ title: "Measure", value: "name" }, ...places.flatMap(columnsOf), verdict], { sorts: false });
}

function compareView(...places) {
  const [a, b] = places;
  if (a === b) return [heading([nation, a], `${a.label} and itself`, "Choose another place.", null, finder("compare-with", "Compare with another place", (other) => comparisonLink(a, other)))];
  const risk = compareSurvey(places, "renter_pct", "Renters at risk of eviction: self-reported, modelled", percent);
  const rows = [
    hasExtras && compareFilings(places),
    hasExtras && places.every(({ kind }) => kind === "state") && compareTrends(places),
    risk,
    compareSurvey(places, "hsi", "Stability index, modelled", indexText),
    compareAid(places),
    hasExtras && compareRenters(places),
    compareForeclosures(places),
  ].filter(Boolean);
  const texts = distinct(rows.filter((row) => row !== risk).map((row) => row.text));
  const answer = texts.length ? texts : risk?.text ? ["Their figures stand side by side below."] : [`No figure of this build can be tested between ${a.fullName} and ${b.fullName}, ${NO_MARGIN}.`];
  const controls = [finder("compare-first", `Replace ${a.label}`, (other) => comparisonLink(other, b)), finder("compare-with", `Replace ${b.label}`, (other) => comparisonLink(a, other))];
  const pages = html("p", {}, "Each on its own: ", linkTo(a), " and ", linkTo(b), ".");
  return [
    heading([nation], `${a.label} and ${b.label}`, answer.map((text) => quotable(text)), null, controls),
    layOut([panel("comparison", "Side by side", "± is a 90% margin of error.", comparisonTable(places, rows), risk?.text && html("div", { id: "compared-risk" }, quotable(risk.text)), pages)]),
  ];
}
