// A place's view: at most three findings and a map, then a section for each method, and one for need.

const NO_COUNTIES = "These inputs give no county a figure. That takes CHAS, court filings, payments or released figures, the ACS, or foreclosure files.";

/** `tiles` are the figures that the opening does not give. Each row holds panels, or gaps. */
function part(id, title, byline, tiles, ...rows) {
  const shown = tiles.filter(Boolean);
  const [panels, gaps] = layOut(...rows);
  const content = shown.length ? [html("dl", { class: "tiles" }, shown), panels, gaps] : [gaps, panels];
  return html("section", { id, class: "part" }, html("h2", {}, title), html("p", { class: "byline" }, byline), content);
}

function aidPart(place, map) {
  const title = isOwnScope ? "Rental assistance" : "Emergency rental assistance";
  const byline = isOwnScope ? "The loaded payments, by the method of Kim and others." : "Pandemic aid (ERA), traced to counties by the method of Kim and others.";
  const lack = !withEra(place).length && gap("aid by county", place.era_status === "no_payments" && !place.era_reason ? "the loaded payments hold none there" : whyNot(place, "era_reason"));
  if (place.kind !== "county") {
    const served = place.kind === "state" && granteePanel(place, grantees.filter((grantee) => grantee.state_code === place.code));
    return part("era", title, byline, aidTiles(place), [lack, map, aidOverTime(place)], [served]);
  }
  const ranked = place.era_status === "published" && !isOwnScope && placeInState(place, "aid-in-state", isKnown(place.era_per_renter_household) ? MEASURES.perRenter : MEASURES.paid);
  return part("era", title, byline, aidTiles(place), [lack, aidOverTime(place), ranked], hasExtras ? breakdownPanels(place) : [], [granteePanel(place, granteesOf(place))]);
}

function indexPart(place) {
  const map = place.kind !== "county" && (indexMap(place) ?? baselineMap(place));
  const byline = `Argonne's model of risk in the pandemic, from ${surveyOf(place)}.`;
  return part("hsi", "Housing Stability Index", byline, indexTiles(place), [map], [...indexOverTime(place), riskOverTime(place)], [place === nation && statesOverTime()]);
}

function nspPart(place, delinquency) {
  const panels = place.kind === "county" ? [placeInState(place, "foreclosures-in-state", MEASURES.foreclosures), delinquency] : [foreclosureMap(place)];
  const lack = !isKnown(foreclosureRate(place)) && gap("foreclosures", whyNot(place, "nsp_reason"));
  return part("nsp", `Foreclosures in ${setting("nsp_reference_year")}`, "HUD's estimates for the Neighborhood Stabilization Program.", foreclosureTiles(place), [lack, ...panels]);
}

function needPart(place, evictions) {
  const isCounty = place.kind === "county";
  const changes = isCounty ? changeTiles(place) : [];
  const lowIncome = isKnown(place.low_income) && tile("tile-low-income", "Very low income renters", whole(place.low_income), `By HUD's estimate, ${place.chas_period}. ${capitalised(rangeText(place.low_income, place.low_income_moe, whole))}.`);
  const gaps = [
    !isKnown(place.burdened_pct) && gap("low-income renters", whyNot(place, "renters_reason")),
    !annualFilings(place) && gap("a year's filings", whyNot(place, "filings_reason")),
    (isCounty ? !changes.some(Boolean) : place.kind === "state" && !isKnown(place.pct_of_2019)) && gap("the change in filings", trendReason(place)),
  ];
  const beside = isCounty ? [placeInState(place, "place-in-state", MEASURES.filings, MEASURES.burdenedShare), evictions] : [needAgainstAid(place)];
  const byline = "Low-income renters, and eviction cases filed in court. A filing is not an eviction.";
  return part("need", ["Need today", oursTag()], byline, [filingsTile(place), ...changes, lowIncome], [...gaps, filingsOverTime(place), ...beside]);
}

function placesPart(area) {
  const within = area.kind === "region" ? [] : regions.filter((region) => area === nation || stateIdsOf(region).includes(area.id));
  const tablesOf = [area === nation && states.length > 1 && areaTable("state-table", "States", states, "State"), countyTable(area), areaTable("region-table", "Regions", within, "Region")];
  return html("section", { id: "places", class: "part" }, html("h2", {}, "Each place"), layOut(...tablesOf.map((table) => [table])));
}

function trailOf(place) {
  if (place.kind === "county") return [nation, place.state, ...regions.filter((region) => region.codes.includes(place.id)).slice(0, 3)];
  return place === nation ? [] : [nation, ...(place.kind === "state" ? [] : stateIdsOf(place).map((id) => stateById.get(id)).filter(Boolean).slice(0, 4))];
}

function placeView(place) {
  const isCounty = place.kind === "county";
  const title = place === nation ? "Housing stability by county" : isCounty ? place.fullName : place.name;
  if (!counties.length) return [heading([], title, NO_COUNTIES)];
  // Whoever loads their own payments came for those.
  const order = isOwnScope ? [aidFinding, filingsFinding, rentersFinding] : [rentersFinding, filingsFinding, aidFinding];
  const findings = order.map((find) => find(place)).filter(Boolean);
  const maps = isCounty ? [locator(place)] : [needMap(place), eraMap(place)];
  const [delinquency, evictions] = isCounty ? outcomePanels(place) : [];
  const parts = [aidPart(place, maps[0] && maps[1]), indexPart(place), nspPart(place, delinquency), hasExtras && needPart(place, evictions), !isCounty && placesPart(place)].filter(Boolean);
  const about = place.kind === "region" && note(`${countyCount(sizeOf(place))}${place.state_codes ? ` in ${place.state_codes}` : ""}, of the set “${place.region_set}”.`, place.region_reason && "Some of its counties are unknown.");
  const control = place !== nation && finder("compare-with", "Compare with another place", (other) => comparisonLink(place, other));
  // The address after # names the view, so these are buttons, and no links.
  const jumps = parts.map((section) => html("button", { click: () => section.scrollIntoView() }, section.querySelector("h2").firstChild.textContent));
  return [
    heading(trailOf(place), title, [findings.length ? findings : html("p", {}, "What is known of it is in the sections below."), about], maps[0] ?? maps[1], control),
    html("nav", { id: "jumps", "aria-label": "Sections" }, jumps),
    parts,
  ];
}
