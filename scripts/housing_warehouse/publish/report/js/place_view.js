// A place's view: the three methods' figures, then a section for each method, one for need, and its places.

const NO_COUNTIES = "These inputs give no county a figure. That takes payments or released figures, the ACS, or foreclosure files.";

/** `opening` holds sentences and tiles. Each row holds panels, or gaps. A section with nothing but gaps is left out. */
function part(id, title, byline, opening, ...rows) {
  const [tiles, words] = [true, false].map((isTile) => opening.filter((item) => item && item.matches(".tile") === isTile));
  const [panels, gaps] = layOut(...rows);
  const content = [words, tiles.length > 0 && html("dl", { class: "tiles" }, tiles), gaps, panels];
  return words.length + tiles.length + panels.length > 0 && html("section", { id, class: "part" }, html("h2", {}, title), html("p", { class: "byline" }, byline), content);
}

function aidPart(place) {
  const { paid, perRenter, perNeed } = MEASURES;
  const byline = isOwnScope ? "The loaded payments, by the method of Kim and others." : "Pandemic aid (ERA), traced to counties by the method of Kim and others.";
  const lack = !reading(paid, place) && gap("aid by county", whyNoReading(paid, place));
  const missing = someFilesMissing(place) && asSentence("files_missing");
  const opening = [
    rateTile("tile-per-renter", "Per renter household", perRenter, place, () => sentences(`We divide the aid ${THROUGH} by all renter households.`, missing)),
    rateTile("tile-per-need", "Per modelled renter at risk", perNeed, place, () => sentences(`We divide the aid ${THROUGH} by our smoothed model's renters at risk. No range is known.`, missing)),
    coverageTile(place),
  ];
  if (place.kind !== "county") {
    const served = place.kind === "state" && granteePanel(place, grantees.filter((grantee) => grantee.state_code === place.code));
    return part("era", METHODS.era.name, byline, opening, [lack, eraMap(place), aidOverTime(place)], [treasuryPanel(place)], [served]);
  }
  const ranked = place.era_status === "published" && !isOwnScope && placeInState(place, "aid-in-state", isKnown(place[perRenter.value]) ? perRenter : paid);
  return part("era", METHODS.era.name, byline, opening, [lack, aidOverTime(place), ranked], hasExtras ? breakdownPanels(place) : [], [granteePanel(place, granteesOf(place))]);
}

function indexPart(place) {
  const { smoothedIndex, renters, owners, baseline } = MEASURES;
  const map = place.kind !== "county" && (indexMap(place) ?? baselineMap(place));
  const byline = `Argonne's model of risk in the pandemic, from ${surveyOf(place)}. The index is the share of households not at risk, over that share at the baseline.`;
  const tiles = [
    rateTile("tile-index", "Smoothed stability index", smoothedIndex, place),
    rateTile("tile-renters", "Renters at risk, self-reported", renters, place),
    rateTile("tile-owners", "Owners at risk, self-reported", owners, place),
    rateTile("tile-baseline", "Households at risk at the baseline", baseline, place, () => `By Argonne's model, from the Census Bureau's tables of ${ACS_YEARS}. No range is known.`),
  ];
  return part("hsi", METHODS.hsi.name, byline, tiles, [map], [...indexOverTime(place), riskOverTime(place)], [place === nation && statesOverTime()]);
}

function nspPart(place, delinquency) {
  const { foreclosures } = MEASURES;
  const own = reading(foreclosures, place);
  const panels = place.kind === "county" ? [placeInState(place, "foreclosures-in-state", foreclosures), delinquency] : [foreclosureMap(place)];
  const starts = own && tile("tile-starts", "Foreclosures begun", whole(place.estimated_number_foreclosures), `By HUD's model, ${[`in ${NSP_PERIOD}`, coverText(place, own.count)].filter(Boolean).join(", ")}. No range is known.`);
  return part("nsp", METHODS.nsp.name, "HUD's estimates for the Neighborhood Stabilization Program (NSP).", [starts], [!own && gap("foreclosures", whyNoReading(foreclosures, place)), ...panels]);
}

function needPart(place, evictions) {
  const { burdenedShare, lowIncome, filings } = MEASURES;
  const isCounty = place.kind === "county";
  const changes = isCounty ? changeTiles(place) : [];
  const ofChas = (format, most, unit = "") => ({ value, margin }) => `By HUD's estimate, ${place.chas_period}. ${capitalised(rangeText(value, margin, format, most))}${isKnown(margin) ? unit : ""}.`;
  const lowIncomes = reading(lowIncome, place);
  const opening = [
    rentersFinding(place),
    ...filingsFindings(place),
    rateTile("tile-burdened-share", "Share of renters severely burdened", burdenedShare, place, ofChas(percent, 100)),
    rateTile("tile-filings-rate", filings.name, filings, place),
    ...changes,
    lowIncomes && tile("tile-low-income", "Very low income renters", whole(lowIncomes.value), ofChas(whole, Infinity, " households")(lowIncomes)),
  ];
  const gaps = [
    !isKnown(place.burdened_pct) && gap("low-income renters", whyNot(place, "renters_code")),
    !annualFilings(place) && gap("a year's filings", whyNot(place, "filings_code")),
    (isCounty ? !changes.some(Boolean) : place.kind === "state" && !isKnown(place.pct_of_2019)) && gap("the change in filings", trendReason(place)),
  ];
  const panels = isCounty ? [placeInState(place, "place-in-state", filings, burdenedShare), evictions] : [needAgainstAid(place)];
  const byline = "Our addition to the three methods: low-income renters, and eviction cases filed in court. A filing is not an eviction.";
  return part("need", ["Need today", oursTag()], byline, opening, [!isCounty && needMap(place)], [...gaps, filingsOverTime(place), ...panels]);
}

function placesPart(place) {
  if (place.kind === "county") return part("places", "Nearby counties", null, [], [locator(place)]);
  const within = place.kind === "region" ? [] : regions.filter((region) => place === nation || stateIdsOf(region).includes(place.id));
  const stateTable = place === nation && states.length > 1 && areaTable("state-table", "States", states, "State");
  return part("places", "Each place", null, [], [stateTable], [countyTable(place)], [areaTable("region-table", "Regions", within, "Region")]);
}

function trailOf(place) {
  if (place.kind === "county") return [nation, place.state, ...regions.filter((region) => region.codes.includes(place.id)).slice(0, 3)];
  return place === nation ? [] : [nation, ...(place.kind === "state" ? [] : stateIdsOf(place).map((id) => stateById.get(id)).filter(Boolean).slice(0, 4))];
}

function regionNote(region) {
  const size = region.region_code === "planning_region" ? counted(sizeOf(region), "area") : countyCount(sizeOf(region));
  const unknown = region.region_code === "planning_region"
    ? "Connecticut replaced its counties with planning regions in 2022. Most sources still give the former counties, which do not add up to these regions. The state's page has those counties."
    : region.region_code && "Some of its codes are not counties of 2020, and have no figures.";
  return html("p", {}, sentences(`It has ${size}${region.state_codes ? ` in ${region.state_codes}` : ""}, and is of the set “${region.region_set}”.`, unknown));
}

function placeView(place) {
  const title = place === nation ? "Housing stability by county" : place.kind === "county" ? place.fullName : place.name;
  if (!counties.length) return [heading([], title, NO_COUNTIES)];
  const [delinquency, evictions] = place.kind === "county" ? outcomePanels(place) : [];
  const sections = { era: aidPart(place), hsi: indexPart(place), nsp: nspPart(place, delinquency) };
  const others = [hasExtras && needPart(place, evictions), placesPart(place)].filter(Boolean);
  const cards = Object.entries(sections).map(([key, section]) => methodCard(key, place, section));
  const targets = [...Object.values(sections).map((section, i) => section || cards[i]), ...others];
  const answer = place === nation ? "Three published methods, each worked out for the counties of the United States." : place.kind === "region" && regionNote(place);
  return [
    heading(trailOf(place), title, answer, finder("compare-with", "Compare with another place", (other) => comparisonLink(place, other))),
    html("nav", { id: "jumps", class: "control", "aria-label": "Sections" }, targets.map((target) => jumpTo(target, target.querySelector("h2").firstChild.textContent))),
    html("div", { id: "methods" }, cards),
    Object.values(sections),
    others,
  ];
}
