// What is said of low-income renters, from HUD's CHAS.

const BURDENED = "had very low incomes and paid over half of income for housing";

/** How many of a place's counties its figures cover. Connecticut's planning regions stand for its counties. */
function chasCount(place) {
  const isStoodFor = (county) => place.has_planning_regions && place.kind !== "region" && county.state.has_planning_regions;
  const planned = countiesIn(place).filter(isStoodFor);
  return place.chas_counties + (planned.length && planned.length - planned[0].state.chas_counties);
}

function rentersFinding(place) {
  if (!isKnown(place.burdened_pct)) return null;
  const count = place.burdened >= 1e6 ? longNumber(place.burdened) : whole(place.burdened);
  const margin = isKnown(place.burdened_moe) ? `, with a 90% margin of ${marginText(place.burdened_moe, whole)} households` : "";
  return finding("finding-burdened", ["By HUD's estimate, ", count, ` renter households in ${partOf(place, chasCount(place))} ${BURDENED} in ${place.chas_period}.`], `We call them severely burdened. The figure is from a survey${margin}.`);
}
