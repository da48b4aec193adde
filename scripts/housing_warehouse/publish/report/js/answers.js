// The answer that opens each place's view. A finding has a `text`, its last date `through`, and perhaps a `tile`.
// A text may be quoted alone, so it is one sentence that names its place, its date, its source and its limits.

const MOST_SENTENCES = 6;
const quotable = (text) => html("p", {}, byId("synthetic") && "Synthetic: ", text);

/** The newest first. */
function findingsOf(place) {
  const risk = riskFinding(place) ?? baselineFinding(place);
  const findings = [...filingsFindings(place), treasuryFinding(place), aidFinding(place), risk, rentersFinding(place), foreclosureFinding(place)];
  return findings.filter(Boolean).sort((a, b) => (b.through ?? "").localeCompare(a.through ?? ""));
}

/** The heading, with the answer in words, and the row of headline figures. */
function opening(place, trail, title, aside, ...moreTiles) {
  const findings = findingsOf(place);
  const texts = findings.length ? findings.slice(0, MOST_SENTENCES).map(({ text }) => text) : [`This build has no headline figure for ${place.fullName}. The reasons are below.`];
  const tiles = [findings.map((finding) => finding.tile), moreTiles].flat(2).filter(Boolean);
  const control = place !== nation && finder("compare-with", "Compare with another place", (other) => comparisonLink(place, other));
  const about = place.kind === "region" && note(`A region of the set “${place.region_set}”, with ${countyCount(sizeOf(place))}${place.state_codes ? ` in ${place.state_codes}` : ""}.`, place.region_reason);
  return [heading(trail, title, [texts.map(quotable), about], aside, control), tiles.length > 0 && html("dl", { class: "tiles" }, tiles)];
}
