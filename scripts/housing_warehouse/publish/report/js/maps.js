// County maps. Each ramp is one hue from light to dark, so that it reads without colour vision, and in grey.

const RAMPS = {
  era: ["#d6e6f4", "#a3c8e4", "#62a3d0", "#2b74b3", "#0b407f"],
  need: ["#dcefe6", "#a6d6c2", "#62b39a", "#238572", "#06493f"],
  filings: ["#fbe0dc", "#f4aea6", "#e2736b", "#b8353a", "#70101f"],
  smoothed: ["#d3cdec", "#ada3d6", "#8573bb", "#5b3f9c", "#32126b"],
  nsp: ["#fde6c8", "#fbbf7d", "#ee8f3b", "#c45c10", "#7f3305"],
};
const GAP_NAMES = { suppressed: "Suppressed", not_covered: "Not covered", no_payments: "No payment listed", no_data: "No figure", other_source: "Another source or year", small_base: "Too small a base" };
const MAP_WIDTH = 960;
/** Where the nation's map puts the states that lie apart: left, top, width and height. */
const INSETS = { "02": [10, 450, 220, 150], 15: [245, 515, 125, 80], 72: [850, 560, 80, 30] };

function ringsOf(id) {
  return (outlines[id] ?? []).map((steps) => {
    const points = [];
    for (let i = 0, x = 0, y = 0; i < steps.length; i += 2) {
      [x, y] = [x + steps[i], y + steps[i + 1]];
      // The Aleutians cross the date line.
      points.push([x / 1000 - (x > 0 ? 360 : 0), y / 1000]);
    }
    return points;
  });
}

/** Albers' equal-area projection, centred on these states and scaled into a box. Gives it, and the size that it fills. */
function projectionOf(group, [left, top, width, height]) {
  // Hawaii's far north-western atolls would leave its main islands too small to see.
  const points = group.flatMap(({ id }) => ringsOf(id).flat().filter(([x]) => id !== "15" || x > -161));
  const [[west, east], [south, north]] = [0, 1].map((axis) => extent(points.map((point) => point[axis])));
  const sine = (degrees) => Math.sin((degrees * Math.PI) / 180);
  const [low, high] = [sine(south + (north - south) / 6), sine(north - (north - south) / 6)];
  const cone = (low + high) / 2;
  const albers = ([x, y]) => {
    const [radius, angle] = [Math.sqrt(1 + low * high - 2 * cone * sine(y)) / cone, (cone * (x - (west + east) / 2) * Math.PI) / 180];
    return [radius * Math.sin(angle), radius * Math.cos(angle)];
  };
  const flat = points.map(albers);
  const [[x0, x1], [y0, y1]] = [0, 1].map((axis) => extent(flat.map((point) => point[axis])));
  const scale = Math.min(width / (x1 - x0), height / (y1 - y0));
  const project = (point) => {
    const [x, y] = albers(point);
    return [left + width / 2 + (x - (x0 + x1) / 2) * scale, top + (y - y0) * scale];
  };
  return [project, (x1 - x0) * scale, (y1 - y0) * scale];
}

/** The outlines of an area, ready to draw, or null where it has none. A region is laid out as if its counties were states. */
function layoutOf(area) {
  if (area.layout !== undefined) return area.layout;
  const all = (area === nation ? states : area.kind === "region" ? area.counties : [area]).filter((state) => outlines[state.id]);
  const adjoining = all.filter((state) => isInStates(state) && !(state.id in INSETS));
  const main = adjoining.length ? adjoining : all.slice(0, 1);
  if (!main.length) return (area.layout = null);
  const insets = all.filter((state) => !main.includes(state) && state.id in INSETS);
  const [project, width, height] = projectionOf(main, [4, 4, MAP_WIDTH - 8, 592]);
  // The insets fit into the corners of the whole country. Beside only a part of it, they go below.
  const isZoomed = area !== nation || main.length < 45;
  const drop = isZoomed ? height - 440 : 0;
  const inset = ([left, top, ...size]) => [left, top + drop, ...size];
  const placed = [...main.map((state) => [state, project]), ...insets.map((state) => [state, projectionOf([state], inset(INSETS[state.id]))[0]])];
  const shapeOf = (place, toMap) => {
    const rings = ringsOf(place.id).map((points) => points.map(toMap));
    const longest = highest(rings, "length");
    const [x, y] = [0, 1].map((axis) => total(longest, axis) / longest.length);
    return { place, x, y, d: rings.map((points) => `${pathThrough(points)}Z`).join("") };
  };
  return (area.layout = {
    isZoomed,
    viewBox: insets.length ? [0, 0, MAP_WIDTH, 604 + drop] : [(MAP_WIDTH - width) / 2 - 4, 0, width + 8, height + 8],
    borders: placed.map(([state, toMap]) => shapeOf(state, toMap).d).join(""),
    shapes: placed.flatMap(([state, toMap]) => countiesIn(state).filter(({ id }) => outlines[id]).map((county) => shapeOf(county, toMap))),
  });
}

/** Gives the map, and `paint(describe)`. For a county, `describe` gives a colour or a gap's class, and the lines of its tip. */
function countyMap(area, label) {
  const { isZoomed, viewBox, borders, shapes } = layoutOf(area);
  const paths = shapes.map(({ place, d }) => svg("path", { d, "data-county": place.id }));
  const picture = svg("svg", { class: isZoomed ? "map zoomed" : "map", viewBox: viewBox.join(" ") },
    svg("path", { class: "no_data", d: borders }), svg("g", { class: "counties" }, paths), area.kind !== "region" && svg("path", { class: "borders", d: borders }));
  let described = null;
  const items = shapes.map((shape) => ({ ...shape, href: shape.place.href, lines: () => [shape.place.label, ...described(shape.place).lines()] }));
  const itemByPath = new Map(paths.map((path, i) => [path, items[i]]));
  explorable(picture, label, items, ({ d }) => svg("path", { d }), (event) => itemByPath.get(event.target));

  /** Gives the descriptions of the counties that have no colour. */
  function paint(describe) {
    described = describe;
    const looks = shapes.map(({ place }) => describe(place));
    looks.forEach(({ colour, missing }, i) => fill(paths[i], { fill: colour ?? "none", class: missing ?? "" }, []));
    return having(looks, "missing");
  }
  return [picture, paint];
}

/** Up to five classes that hold about as many values each, cut at round numbers. */
function colourScale(values, ramp, round = (value) => Number(value.toPrecision(2))) {
  const sorted = values.filter(isKnown).sort((a, b) => a - b);
  const cuts = distinct([1, 2, 3, 4].map((fifth) => round(sorted[Math.floor((fifth * sorted.length) / 5)])));
  const colours = Array.from({ length: cuts.length + 1 }, (_, i) => ramp[Math.round((4 * i) / cuts.length)]);
  return { cuts, colours, colourOf: (value) => colours[cuts.filter((cut) => value >= cut).length] };
}

/** `ends` name the lowest and the highest class. A scale may give each class a name. */
function mapLegend({ cuts, colours, names }, format, ends, gaps) {
  const range = (i) => (!cuts.length ? "all" : i === 0 ? `under ${format(cuts[0])}` : i === cuts.length ? `${format(cuts[i - 1])} or more` : `${format(cuts[i - 1])} to ${format(cuts[i])}`);
  const steps = colours.map((colour, i) => html("span", { style: `border-color: ${colour}` }, names && html("b", {}, names[i]), range(i)));
  const keys = Object.entries(GAP_NAMES).map(([style, text]) => {
    const these = gaps.filter(({ missing }) => missing === style);
    const cause = style === "no_data" ? causes(these, "reason") : these[0]?.cause;
    return these.length > 0 && [style, cause ? `${text}: ${cause}` : text];
  });
  return [html("div", { class: "scale" }, html("div", { class: "ends" }, ends.map((end) => html("span", {}, end))), html("div", { class: "ramp" }, steps)), legend(keys)];
}
