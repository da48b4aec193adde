// The first screen: for each of the three methods, whose it is, what it measures, its dates and one figure.

const publishedPeriods = tables.periods.all();

/** Where Argonne's index is lacking, the nearest figure that needs less. */
function indexStandIn(place) {
  const options = [[MEASURES.smoothedIndex, "Our smoothed index"], [MEASURES.renters, "The share of renters at risk"], [MEASURES.baseline, "The share of households at risk at the index's baseline"]];
  const [measure, name] = options.find(([each]) => reading(each, place)) ?? [];
  const own = measure && reading(measure, place);
  return own && `${name} was ${measure.format(own.value)}${own.when ? ` around ${own.when}` : ""} in ${partOf(place, own.count)}.`;
}

/** `says` gives the rest of the sentence that starts with the figure, and its caveat. */
const METHODS = {
  era: {
    name: isOwnScope ? "Rental assistance" : "Emergency Rental Assistance",
    short: !isOwnScope && "ERA",
    whose: "Kim and others, 2025",
    measures: isOwnScope ? "The loaded payments of rental assistance, traced to counties." : "Federal aid for renters in the pandemic, traced to counties.",
    dates: `It counts payments ${THROUGH}.`,
    measure: MEASURES.paid,
    says: (place, where) => [`was paid in ${where}, ${THROUGH}, according to ${uncapitalised(aidSource(place))}.`, withEra(place).length > 0 && sentences(aidCaveat(place), place.exceeds_treasury && "It is more than Treasury's total for the whole state, and we cannot say which is right.")],
  },
  hsi: {
    name: "Housing Stability Index",
    short: "HSI",
    whose: "Argonne National Laboratory, 2021",
    measures: "How safe households were from eviction and foreclosure in the pandemic.",
    dates: publishedPeriods.length > 0 && `The loaded surveys run from ${monthText(publishedPeriods[0].first_day)} to ${monthText(publishedPeriods.at(-1).last_day)}.`,
    measure: MEASURES.index,
    says: (_, where, { when, value, margin }) => [`was the index in ${where} around ${when}, by Argonne's model.`, sentences(`1 is as stable as ${BASELINE}.`, isKnown(margin) && `${capitalised(rangeText(value, margin, indexText, 1))}.`)],
    standIn: indexStandIn,
  },
  nsp: {
    name: "Foreclosure estimates",
    short: "NSP",
    whose: "HUD's Neighborhood Stabilization Program, 2008",
    measures: "The share of mortgages on which foreclosure began.",
    dates: NSP_PERIOD && `It covers ${NSP_PERIOD}.`,
    measure: MEASURES.foreclosures,
    says(place, where) {
      const base = smallBase(MEASURES.foreclosures, place);
      return [`of mortgages in ${where} entered foreclosure in ${NSP_PERIOD}, by HUD's model.`, base && `The base is small: ${base}.`];
    },
  },
};

/** `section` is the method's part of this view, if it has anything to show. */
function methodCard(key, place, section) {
  const { name, short, whose, measures, dates, measure, says, standIn } = METHODS[key];
  const own = reading(measure, place);
  const [sentence, caveat] = own ? says(place, partOf(place, own.count), own) : [];
  const figure = own
    ? finding(`finding-${key}`, ["", (measure.briefFormat ?? measure.format)(own.value), ` ${sentence}`], caveat)
    : html("div", { class: "finding absent" }, html("p", {}, html("strong", {}, "No figure"), ` for ${place.fullName}: ${whyNoReading(measure, place)}.`), standIn?.(place) && quotable(standIn(place)));
  return html("article", { id: `method-${key}`, class: `method ${key}` },
    html("h2", {}, name, short && html("small", {}, ` ${short}`)),
    html("p", { class: "whose" }, sourceLink(SOURCES[key], whose)),
    html("p", { class: "what" }, sentences(measures, dates)),
    figure,
    beside(measure, place, own),
    section && jumpTo(section, "See the details ↓", { class: "control", "aria-label": `See the details: ${name}` }));
}
