// Counties, states, regions and the nation, and the words for them. A place's `key` stands for it in links.

function placeOf(kind, row, names) {
  const place = { kind, key: row.id, label: row.name, ...row, ...tables.renters.of(row)[0], ...names };
  return { fullName: place.label, href: `#${kind}=${inLink(place)}`, ...place };
}
const inLink = (place) => encodeURIComponent(place.key).replace("%2F", "/");

const allCounties = tables.counties.all();
const profiledStates = new Set(allCounties.filter(tables.county_profiles.has).map(({ id }) => id.slice(0, 2)));

const states = tables.states.all()
  .filter((row) => tables.reached_states.has(row) || profiledStates.has(row.id))
  .map((row) => placeOf("state", row, { ...tables.state_trends.of(row)[0], key: row.code, counties: [] }));
const stateById = keyed(states, "id");

const counties = allCounties.filter(({ id }) => stateById.has(id.slice(0, 2))).map((row) => {
  const state = stateById.get(row.id.slice(0, 2));
  const county = placeOf("county", row, { ...tables.county_aid.of(row)[0], ...tables.county_profiles.of(row)[0], state, label: `${row.name}, ${state.code}`, fullName: `${row.name}, ${state.name}` });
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

const nation = placeOf("nation", { id: "US", name: "United States", ...tables.nation.all()[0] }, { counties, fullName: "the United States", href: "#" });

/** A county's former code, and a state's number, lead to it too. */
const placeAt = (key) =>
  key && [...counties, ...states, ...regions].find((place) => [place.key, place.id, place.former_id].includes(key) || place.code === key.toUpperCase());

const isInStates = (place) => place.id < "60";
const countiesIn = (place) => place.counties ?? [place];
const codesIn = (place) => place.codes ?? countiesIn(place).map(({ id }) => id);
const stateIdsOf = (place) => distinct(codesIn(place).map((code) => code.slice(0, 2)));
const sizeOf = (place) => place.county_count ?? countiesIn(place).length;

/** The place's name, if a figure covers all its counties. If not, how many it covers. */
const partOf = (place, count) => (count >= sizeOf(place) ? place.fullName : `${whole(count)} of the ${whole(sizeOf(place))} counties of ${place.fullName}`);
