// A measure's figure for one place, with the state's and the nation's beside it, and what it can be compared with.

/** A rate over fewer households or mortgages than this shows its base, and is not ranked, coloured or compared. */
const SMALL_BASE = 100;

/** Gives the value, its margin, and the count of counties behind it. `like` is a reading that it should match. */
function reading(measure, place, like) {
  if (measure.read) return measure.read(place, like) || null;
  const { value, count = () => countHaving(place, value) } = measure;
  return isKnown(place[value]) ? { value: place[value], margin: place[`${value}_moe`], count: count(place) } : null;
}
const whyNoReading = (measure, place, like) => measure.why?.(place, like) ?? whyNot(place, measure.reason);

/** Such as "1 of 3 mortgages", if the base is small. */
function smallBase({ base: [field, noun, part] = [], value }, place) {
  const rows = field ? having(isKnown(place[field]) ? [place] : countiesIn(place), value) : [];
  return rows.length > 0 && total(rows, field) < SMALL_BASE && `${part ? `${whole(total(rows, part))} of` : "over"} ${whole(total(rows, field))} ${noun}`;
}

const doubtOf = (measure, place) => (smallBase(measure, place) ? `a rate rests on under ${SMALL_BASE} ${measure.base[1]}` : measure.doubt?.(place));

/** Ranks and comparisons both ask this, so they agree. */
const whyUnlike = (measure, a, b) => measure.unlike?.(a, b) || doubtOf(measure, a) || doubtOf(measure, b);

function figureText(measure, place, { before = "", value, margin } = reading(measure, place)) {
  const base = smallBase(measure, place);
  return sentences(before + withMargin(value, margin, measure.format), base && `(${base})`);
}

/** Equal values share a rank. */
function rankText(county, peers, { value }) {
  const [above, below] = [1, -1].map((sign) => peers.filter((peer) => sign * (peer[value] - county[value]) > 0).length);
  const [count, end] = above <= below ? [above, "highest"] : [below, "lowest"];
  return `${above + below + 1 < peers.length ? "joint " : ""}${count ? `${ordinal(count + 1)} ` : ""}${end} of ${whole(peers.length)}`;
}

/** The same figure for the place's state and the nation. */
function beside(measure, place, own) {
  const rows = widerThan(place).map((wider) => {
    const other = reading(measure, wider, own);
    const [figure, remark] = other ? [(other.before ?? "") + (measure.briefFormat ?? measure.format)(other.value), coverText(wider, other.count)] : ["No figure", `(${whyNoReading(measure, wider, own)})`];
    return (own || other) && html("li", { class: wider.kind }, html("span", {}, wider.name), " ", html("b", {}, figure), remark && [" ", html("small", {}, remark)]);
  });
  return rows.some(Boolean) && html("ul", { class: "beside" }, rows);
}

/** `describe` gives the words under the figure, where the reading has none. */
function rateTile(id, label, measure, place, describe) {
  const own = reading(measure, place);
  if (!own) return null;
  const [cover, base] = [coverText(place, own.count), smallBase(measure, place)];
  const detail = sentences(own.detail ?? describe(own), cover && `It is measured ${cover}.`, base && `The base is small: ${base}.`);
  return tile(id, [label, (measure.isOurs || own.isOurs) && oursTag()], capitalised((own.before ?? "") + measure.format(own.value)), beside(measure, place, own), detail);
}

/** A column of a table of places. */
const columnOf = (measure, savedOnly = false) => ({
  title: measure.name,
  key: measure.value,
  value: measure.value,
  unit: measure.unit,
  margin: measure.hasMargin && `${measure.value}_moe`,
  format: (_, place) => figureText(measure, place),
  tier: (place) => (doubtOf(measure, place) ? Number.MAX_SAFE_INTEGER : 0),
  gap: measure.gap,
  sources: measure.sources,
  savedOnly,
});
