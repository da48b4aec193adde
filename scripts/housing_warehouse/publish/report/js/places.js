// Counties, states, regions and the nation, and the words for them. A place's `key` stands for it in links.

/** The tables that have one row for a place. A figure has the same name for each kind of place. */
const FIGURES = [tables.area_sums, tables.county_aid, tables.county_profiles, tables.area_aid, tables.renters, tables.state_trends, tables.treasury_states];

function placeOf(kind, row, names) {
  const place = { kind, key: row.id, label: row.name, ...row, ...Object.assign({}, ...FIGURES.map((table) => table.of(row)[0])), ...names };
  return { fullName: place.label, href: `#${kind}=${inLink(place)}`, ...place };
}
const inLink = (place) => encodeURIComponent(place.key).replace("%2F", "/");

const allCounties = tables.counties.all();
const profiledStates = new Set(allCounties.filter(tables.county_profiles.has).map(({ id }) => id.slice(0, 2)));

const states = tables.states.all()
  .filter((row) => tables.reached_states.has(row) || profiledStates.has(row.id))
  .map((row) => placeOf("state", row, { key: row.code, counties: [] }));
const stateById = keyed(states, "id");

const counties = allCounties.filter(({ id }) => stateById.has(id.slice(0, 2))).map((row) => {
  const state = stateById.get(row.id.slice(0, 2));
  const county = placeOf("county", row, { state, label: `${row.name}, ${state.code}`, fullName: `${row.name}, ${state.name}` });
  // What keeps a county out of the published series altogether keeps it out of the smoothed one.
  if (!tables.smoothed.has(county)) county.smoothed_code ??= county.hsi_code;
  state.counties.push(county);
  return county;
});
const countyById = keyed(counties, "id");

const regions = tables.regions.all().map((row) => {
  const codes = tables.region_counties.of(row).map((member) => member.county_geoid);
  return placeOf("region", row, {
    codes,
    counties: codes.map((code) => countyById.get(code)).filter(Boolean),
    label: `${row.name} (${row.region_set})`,
    fullName: row.region_set === "metro" ? `the ${row.name} metro area` : `the region “${row.name}”`,
  });
});

const nation = placeOf("nation", { id: "US", name: "United States", ...tables.nation.all()[0] }, { counties, fullName: "the United States", href: "#nation" });

/** A county's former code, and a state's number, lead to it too. */
const placeAt = (key) =>
  key && [nation, ...counties, ...states, ...regions].find((place) => [place.key, place.id, place.former_id].includes(key) || place.code === key.toUpperCase());

const isInStates = (place) => place.id < "60";
const countiesIn = (place) => place.counties ?? [place];
const codesIn = (place) => place.codes ?? countiesIn(place).map(({ id }) => id);
const stateIdsOf = (place) => distinct(codesIn(place).map((code) => code.slice(0, 2)));
const sizeOf = (place) => place.county_count ?? countiesIn(place).length;

/** The counties that a place's figures add up. The nation is the states and DC. */
const summedCounties = (place) => countiesIn(place).filter((county) => place !== nation || isInStates(county));
const countHaving = (place, name) => having(summedCounties(place), name).length;

/** The place's name, if a figure covers all its counties. If not, how many it covers. */
const partOf = (place, count) => (count >= sizeOf(place) ? place.fullName : `${whole(count)} of the ${whole(sizeOf(place))} counties of ${place.fullName}`);

/** The same in short, where the place is named already. It is empty if a figure covers all its counties. */
const coverText = (place, count) => (count >= sizeOf(place) ? "" : `in ${whole(count)} of ${countyCount(sizeOf(place))}`);

/** The state and the nation that a place's rates stand beside. */
function widerThan(place) {
  const [only, another] = stateIdsOf(place);
  return place === nation ? [] : [place.kind !== "state" && !another && stateById.get(only), nation].filter(Boolean);
}
