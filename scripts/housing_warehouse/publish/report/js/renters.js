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
  const range = rangeText(place.burdened, place.burdened_moe, whole);
  return {
    through: `${place.chas_period.slice(-4)}-12-31`,
    text: `In ${chasYears(place)}, an estimated ${whole(place.burdened)} renter households in ${chasPart(place)} (${range}), or ${percent(place.burdened_pct)} of the renters there, ${BURDENED}, by HUD's CHAS survey tables.`,
    tile: tile("tile-burdened", `Severely burdened renters${chasPart(place) === place.fullName ? "" : `, in ${countyCount(place.chas_counties)}`}`, whole(place.burdened), `Very low income, ${place.chas_period}. Survey estimate, ${range}`),
  };
}
