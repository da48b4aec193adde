// What is said of low-income renters, from HUD's CHAS.

const chasYears = (place) => place.chas_period.replace("-", " to ");
const CHAS_YEARS = commonest(counties, "chas_period") ?? "";
const BURDENED = "had very low incomes and paid over half of income for housing";

/** Connecticut's planning regions stand for its counties. */
function chasPart(place) {
  const isStoodFor = (county) => place.has_planning_regions && place.kind !== "region" && county.state.has_planning_regions;
  const planned = countiesIn(place).filter(isStoodFor);
  return partOf(place, place.chas_counties + (planned.length && planned.length - planned[0].state.chas_counties));
}

function rentersFinding(place) {
  if (!isKnown(place.burdened_pct)) return null;
  const part = place === nation && chasPart(place) === place.fullName ? "US renter households" : `renter households in ${chasPart(place)}`;
  const count = place.burdened >= 1e6 ? longNumber(place.burdened) : whole(place.burdened);
  const margin = isKnown(place.burdened_moe) ? `, ${marginText(place.burdened_moe, whole)}` : "";
  return finding("finding-burdened", ["By HUD's estimate, ", count, ` ${part} ${BURDENED} in ${place.chas_period}.`], `${percent(place.burdened_pct)} of renters. From a survey${margin}.`);
}
