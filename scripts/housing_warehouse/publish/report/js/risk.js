// What is said of the modelled figures: renters at risk, the index, its baseline, and foreclosures.

const NSP_PERIOD = `the 18 months to ${monthText(Date.UTC(setting("nsp_reference_year"), setting("nsp_reference_month") - 1))}`;

/** A series of a state, a region or the nation adds up only the counties that have an index. */
const surveyedCount = (place) => (hasExtras ? tables.area_counts : tables.published_counts).of(place)[0]?.county_count || sizeOf(place);
const surveyedPart = (place) => partOf(place, surveyedCount(place));

function surveyOf(place) {
  const names = stateIdsOf(place).map((id) => stateById.get(id)?.name).filter(Boolean);
  if (!["county", "region"].includes(place.kind)) return "self-reported survey answers";
  return `self-reported answers to the statewide ${names.length > 1 ? "surveys" : "survey"} of ${names.length > 4 ? `${names.length} states` : listed(names)}`;
}

/** Two estimates differ only if they lie further apart than their combined 90% margins. With no margin, it is unknown. */
const differ = (a, aMargin, b, bMargin) => (isKnown(aMargin) && isKnown(bMargin) ? Math.abs(a - b) > Math.hypot(aMargin, bMargin) : null);

function riskTile(place, id, figure, label, format, most) {
  const [series] = seriesOf(place, figure);
  if (!series) return null;
  const last = series.rows.at(-1);
  const where = surveyedCount(place) < sizeOf(place) ? `, in ${whole(surveyedCount(place))} of ${countyCount(sizeOf(place))}` : "";
  const detail = `By ${series.source}${last.is_bridged ? ", bridged" : ""}, ${monthText(last.time)}${where}. ${capitalised(rangeText(last[figure], last[`${figure}_moe`], format, most))}.`;
  return tile(id, [label, series.key === "smoothed" && oursTag()], format(last[figure]), detail);
}

function indexTiles(place) {
  const { baseline_pct_at_risk: baseline, smoothed_owner_pct_at_risk: owners } = place;
  const index = riskTile(place, "tile-index", "hsi", "Stability index", indexText, 1);
  const ofOwners = () => `By our smoothed model, ${monthText(place.smoothed_period_end)}. ${capitalised(rangeText(owners, place.smoothed_owner_pct_at_risk_moe, percent, 100))}.`;
  return [
    index,
    riskTile(place, "tile-renters", "renter_pct", "Renters at risk, self-reported", percent, 100),
    isKnown(owners) && tile("tile-owners", ["Owners at risk, self-reported", oursTag()], percent(owners), ofOwners()),
    !index && isKnown(baseline) && tile("tile-baseline", "Households at risk before the pandemic", finePercent(baseline), "By Argonne's model of housing costs, with no range."),
  ];
}

/** Foreclosure starts per 100 mortgages. */
function foreclosureRate(place) {
  if (place.kind === "county") return place.estimated_foreclosure_rate;
  const share = ratio(place.counties, "estimated_number_foreclosures", "estimated_number_mortgages");
  return share === null ? null : 100 * share;
}
const foreclosurePart = (place) => partOf(place, having(countiesIn(place), "estimated_foreclosure_rate").length);

function foreclosureTiles(place) {
  const [rate, rows] = [foreclosureRate(place), having(countiesIn(place), "estimated_foreclosure_rate")];
  const part = rows.length < sizeOf(place) ? `, in ${whole(rows.length)} of ${countyCount(sizeOf(place))}` : "";
  return isKnown(rate) ? [
    tile("tile-nsp", "Mortgages on which foreclosure began", percent(rate), `By HUD's model, in ${NSP_PERIOD}${part}.`),
    tile("tile-starts", "Foreclosures begun", whole(total(rows, "estimated_number_foreclosures")), "By the same model, which gives no range."),
  ] : [];
}
