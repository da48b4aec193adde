// Which places a reader may mean by what they typed.

const KIND_OF_COUNTY = / (County|Parish|City and Borough|Borough|Census Area|Municipality|Municipio|city)$/;
const NEW_YORK = ["New York City", "NYC"];
const OTHER_NAMES = {
  US: ["USA", "US", "United States of America", "nation", "national"],
  11001: ["Washington"],
  36005: ["The Bronx", ...NEW_YORK],
  36047: ["Brooklyn", ...NEW_YORK],
  36061: ["Manhattan", ...NEW_YORK],
  36081: NEW_YORK,
  36085: ["Staten Island", ...NEW_YORK],
};

const squashed = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
const householdsOf = (place) => countiesIn(place).reduce((sum, county) => sum + (county.households ?? county.renter_households ?? 0), 0);

/** `keys` are the ways to type all of a name, with no spaces, so that "LaSalle" and "La Salle" find each other. */
function searchEntry(place, label, names, size, codes = []) {
  const [spelt, after] = [names.flatMap(spellings), place.state ? ["", place.state.code, place.state.name] : [""]];
  const keys = [...spelt.flatMap((name) => after.map((state) => name + folded(state))), ...codes.map(folded)].map(squashed);
  return { place, label, size, keys, text: folded(sentences(spelt, after, codes, place.state_codes, place.region_set)) };
}

let searchable = null;
function searchEntries() {
  // A spreadsheet drops a code's leading zero.
  const codesOf = (place) => (place.kind === "region" ? [] : distinct([place.id, place.former_id, place.code]).flatMap((code) => [code, code.replace(/^0/, "")]));
  const namesOf = (place) => distinct([place.name, place.name.replace(KIND_OF_COUNTY, ""), ...(OTHER_NAMES[place.id] ?? [])]);
  const places = [nation, ...states, ...regions, ...counties].map((place) => searchEntry(place, place.label, namesOf(place), householdsOf(place), codesOf(place)));
  const cities = counties.flatMap((county) =>
    tables.cities.of(county).map(({ name, county_share: share }) => searchEntry(county, `${name}: ${county.label}`, [name], share * (householdsOf(county) || 1))));
  return [...places, ...cities];
}

/** A whole name comes first, then the start of one, then words in any order. Among equals, the larger place does. */
function placesLike(query) {
  const [typed, matches] = [squashed(folded(query)), matcher(query)];
  const fit = ({ keys, text }) => (keys.includes(typed) ? 3 : keys.some((key) => key.startsWith(typed)) ? 2 : Number(matches(text)));
  const found = query.trim() ? (searchable ??= searchEntries()).map((entry) => ({ entry, fit: typed ? fit(entry) : 0 })).filter((each) => each.fit) : [];
  const best = found.sort((a, b) => b.fit - a.fit || b.entry.size - a.entry.size).map(({ entry }) => entry);
  return [...grouped(best, "place").values()].slice(0, 8).map(([first]) => first);
}
