// Two places side by side. A difference is claimed only where both figures have a margin, and it is wider than they allow.

const comparisonLink = (a, b) => `#compare=${inLink(a)}&with=${inLink(b)}`;
const shared = (a, b) => a.filter((item) => b.includes(item));
const NO_MARGIN = "so no difference is claimed";
const HOLDS_IT = "Not tested: the nation's figure includes the other";

/** Two estimates differ only if they lie further apart than their combined 90% margins. */
function tested(subject, sides, format, ending) {
  const [high, low] = sides.toSorted((a, b) => b.value - a.value);
  const [one, other] = [high, low].map(({ where, value, margin }) => `${where} (${withMargin(value, margin, format)})`);
  const result = (verdict, text) => ({ verdict, text: `${subject} ${text}${ending}.` });
  if (!isKnown(high.margin) || !isKnown(low.margin)) return result("Not tested", `lacks a margin of error for ${one} or ${other}, ${NO_MARGIN}`);
  if (high.value - low.value > Math.hypot(high.margin, low.margin)) return result("They differ", `was higher in ${one} than in ${other}, by more than the 90% margins allow`);
  return result("Within the margins", `cannot be told apart in ${one} and ${other}: the gap lies within the 90% margins`);
}

/** A row of the table. `judge` gives the verdict on two figures that can be compared. */
function compared(measure, places, judge, readings = places.map((place) => reading(measure, place))) {
  const sides = readings.map((side, i) => side && { ...side, where: partOf(places[i], side.count) });
  if (!sides.every(Boolean)) return { measure, sides, verdict: "Unknown: a figure is missing" };
  const unlike = whyUnlike(measure, ...places);
  return { measure, sides, ...(unlike ? { verdict: `Not comparable: ${unlike}` } : judge(sides)) };
}

/** For a figure with no margin. A sum of only some of a place's counties is not the place's. */
const withoutTest = (places, why) => (sides) => ({ verdict: sides.some((side, i) => side.count < sizeOf(places[i])) ? "Not tested: a figure covers only some of its counties" : `Not tested: ${why}` });

function compareRenters(places) {
  return compared(MEASURES.burdenedShare, places, (sides) => {
    if (places.includes(nation)) return { verdict: HOLDS_IT };
    // A state holds its planning regions too, which have other codes than its counties.
    const partsOf = places.some(({ kind }) => kind === "state") ? stateIdsOf : codesIn;
    if (shared(...places.map(partsOf)).length) return { verdict: "Not tested: they overlap, and rest in part on the same households" };
    return tested(`In ${CHAS_YEARS.replace("-", " to ")}, the share of renters who ${BURDENED}`, sides, percent, ", by HUD's CHAS survey tables");
  });
}

/** Both are read in one series and period, if they have one in common. */
function compareSurvey(measure, places) {
  const latest = measure.among.flatMap((series) => places.map((place) => surveyReading(place, measure.figure, [series], null, measure.format))).filter(Boolean);
  const pair = latest.map((like) => places.map((place) => reading(measure, place, like))).find((both) => both.every(Boolean));
  return compared(measure, places, (sides) => {
    if (!pair) return { verdict: "Not tested: they have no period in common" };
    if (measure.figure === "hsi") return { verdict: "Not tested: the index is capped at 1, which narrows its margin" };
    if (places.includes(nation)) return { verdict: HOLDS_IT };
    const common = shared(...places.map(stateIdsOf)).map((id) => stateById.get(id)?.name).filter(Boolean);
    if (common.length) {
      const text = `Self-reported risk of eviction cannot be compared between ${places[0].fullName} and ${places[1].fullName}: both figures rest on the same survey of ${listed(common)}, which shows nothing below the state.`;
      return { verdict: "The survey cannot tell: both rest on the same state's answers", text };
    }
    const ending = places.every(({ kind }) => kind === "state") ? "" : "; the figures rest on each state's survey, which cannot show how a place differs from its state";
    return tested(`Around ${sides[0].when}, the share of renters at self-reported risk of eviction, by ${sides[0].series.source},`, sides, measure.format, ending);
  }, pair);
}

const STATE_TREND = {
  name: "Eviction filings against the state's own 2019", format: wholePercent, unit: "%", sources: ["lsc"], why: trendReason,
  read: (state) => isKnown(state.pct_of_2019) && { value: state.pct_of_2019, count: sizeOf(state), detail: `By ${PUBLISHERS.lsc}, in the year to ${monthText(state.weeks_through)}.` },
};

function comparisonTable(places, rows) {
  function columnsOf(place, i) {
    const notes = ({ measure, sides: { [i]: side } }) => (side ? sentences(side.where !== place.fullName && `For ${side.where}.`, side.detail) : `${capitalised(whyNoReading(measure, place))}.`);
    return [
      {
        title: place.label,
        value: (row) => row.sides[i]?.value,
        margin: (row) => row.sides[i]?.margin,
        text: (_, row) => [html("strong", {}, figureText({ ...row.measure, format: row.measure.briefFormat ?? row.measure.format }, place, row.sides[i])), html("small", {}, notes(row))],
        gap: (row) => ["No figure", html("small", {}, notes(row))],
      },
      { title: `Note on ${place.label}`, value: notes, savedOnly: true },
    ];
  }
  const columns = [{ title: "Measure", value: (row) => row.measure.name }, { title: "Unit", value: (row) => row.measure.unit, savedOnly: true }, ...places.flatMap(columnsOf), { title: "Do they differ?", value: "verdict" }];
  return [dataTable("comparison", rows, columns, { sorts: false }), tableCredit(rows.filter((row) => row.sides.some(Boolean)).map((row) => row.measure))];
}

function compareView(...places) {
  const [a, b] = places;
  if (a === b) return [heading([nation, a], `${a.label} and itself`, "Choose another place.", finder("compare-with", "Compare with another place", (other) => comparisonLink(a, other)))];
  const { paid, perRenter, index, smoothedIndex, renters, foreclosures, filings } = MEASURES;
  const counts = withoutTest(places, "counts have no margin");
  const risk = compareSurvey(renters, places);
  const rows = [
    compared(paid, places, counts),
    hasExtras && compared(perRenter, places, counts),
    compareSurvey(index, places),
    hasExtras && compareSurvey(smoothedIndex, places),
    risk,
    compared(foreclosures, places, withoutTest(places, "HUD's model gives no margin")),
    hasExtras && compareRenters(places),
    hasExtras && compared(filings, places, (sides) => (sides.some(({ year }) => year.isModelled) ? withoutTest(places, "a figure is modelled, and can be far off") : counts)(sides)),
    hasExtras && places.every(({ kind }) => kind === "state") && compared(STATE_TREND, places, counts),
  ].filter(Boolean);
  const texts = distinct(rows.filter((row) => row !== risk).map((row) => row.text));
  const answer = texts.length ? texts : risk.text || places.includes(nation) ? ["Their figures stand side by side below."] : [`No figure of this build can be tested between ${a.fullName} and ${b.fullName}, ${NO_MARGIN}.`];
  const controls = [finder("compare-first", `Replace ${a.label}`, (other) => comparisonLink(other, b)), finder("compare-with", `Replace ${b.label}`, (other) => comparisonLink(a, other))];
  const pages = html("p", { class: "control" }, "Each on its own: ", linkTo(a), " and ", linkTo(b), ".");
  return [
    heading([nation], `${a.label} and ${b.label}`, answer.map((text) => quotable(text)), controls),
    layOut([panel("comparison", "Side by side", "± is a 90% margin of error.", comparisonTable(places, rows), risk.text && html("div", { id: "compared-risk" }, quotable(risk.text)), pages)]),
  ];
}
