const shapes = JSON.parse(byId("shapes").textContent);
const BLUES = ["#cfe1f2", "#93c0df", "#4f9aca", "#2068ad", "#0a356e"];
const PURPLES = ["#3f007d", "#6a51a3", "#958fc3", "#bfbddf", "#e4e1f2"];
const REDS = ["#fcd5c5", "#fa9d7e", "#ee6146", "#c32420", "#76090f"];
const GAP_COLOURS = { Suppressed: "#e8b339", "No payments": "#ffffff", "Not covered": "#8d949c", "No data": "#e9ebee" };

// Plotly fetches a base map from the web unless it has one. These maps need none, so it is given empty ones.
const noBaseMap = { type: "Topology", objects: {}, arcs: [] };
window.PlotlyGeoAssets = { topojson: { usa_110m: noBaseMap, world_110m: noBaseMap } };

function feature(county) {
  const points = (ring) => Array.from({ length: ring.length / 2 }, (_, i) => [ring[2 * i] / 100, ring[2 * i + 1] / 100]);
  const coordinates = shapes[county.id].map((polygon) => polygon.map(points));
  return { type: "Feature", id: county.id, geometry: { type: "MultiPolygon", coordinates } };
}

const isMapped = (county) => shapes[county.id]?.length > 0 && county.id < "60";

/** `classify` gives each county a class and a hover text. `classes` maps each class's label to its colour. */
function drawMap(id, classes, classify, whenEmpty) {
  const items = data.counties.map((county, i) => ({ county, ...classify(county, i) })).filter((item) => isMapped(item.county));
  const used = Object.entries({ ...classes, ...GAP_COLOURS })
    .map(([label, colour]) => ({ label, colour, members: items.filter((item) => item.label === label) }))
    .filter(({ members }) => members.length);
  const traces = used.map(({ label, colour, members }) => ({
    type: "choropleth",
    name: label,
    locationmode: "geojson-id",
    geojson: { type: "FeatureCollection", features: members.map((item) => feature(item.county)) },
    locations: members.map((item) => item.county.id),
    z: members.map(() => 1),
    text: members.map((item) => `${plain(placeName(item.county))}<br>${plain(item.text).replace(/(.{50,}?) /g, "$1<br>")}`),
    hoverinfo: "text",
    colorscale: [[0, colour], [1, colour]],
    showscale: false,
    marker: { line: { width: colour === "#ffffff" ? 0.6 : 0.2, color: colour === "#ffffff" ? "#1d2733" : "#ffffff" } },
  }));
  const isNational = new Set(items.map((item) => item.county.state)).size > 25;
  const geo = { visible: false, ...(isNational ? { projection: { type: "albers usa" } } : { projection: { type: "mercator" }, fitbounds: "locations" }) };
  const isEmpty = used.every(({ label }) => label === "No data");
  plot(id, traces, { geo, margin: { l: 0, r: 0, t: 4, b: 4 } }, isEmpty && whenEmpty);
  byId(`${id}-legend`).replaceChildren(...(isEmpty ? [] : used).map(({ label, colour }) => {
    const entry = element("span", label);
    entry.prepend(Object.assign(element("i", ""), { style: `background: ${colour}` }));
    return entry;
  }));
}

/** Five classes of about equal size. Gives them, and a function from a value to its label. */
function quintiles(values, colours, format) {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  const at = (fifth) => sorted[Math.min(sorted.length - 1, Math.floor((fifth * sorted.length) / 5))] ?? 0;
  const labels = colours.map((_, i) => `${format(at(i))} to ${format(at(i + 1))}`);
  const labelOf = (value) => labels[[1, 2, 3, 4].filter((fifth) => value >= at(fifth)).length];
  return [Object.fromEntries(labels.map((label, i) => [label, colours[i]])), labelOf];
}

function drawEra() {
  const measure = byId("era-measure").value;
  const published = data.counties.filter((county) => county.era_status === "published");
  const [classes, labelOf] = quintiles(published.map((county) => county[measure]), BLUES, shortDollars);
  drawMap("era-map", classes, (county) => {
    if (county.era_status !== "published") return { label: ERA_GAPS[county.era_status], text: county.era_reason ?? "$0" };
    if (county[measure] === null) return { label: "No data", text: "It has no count of renter households." };
    return { label: labelOf(county[measure]), text: dollars(county[measure]) };
  }, "No ERA payments or released figures are loaded.");
}

function drawIndex() {
  const packed = data.periods[byId("period").value]?.packed ?? [];
  const index = (value) => (Math.floor(value / 10) / 10000).toFixed(3);
  const labels = [1, 2, 3, 4, 5].map((bin) => {
    const members = packed.filter((value) => value % 10 === bin);
    return `${index(Math.min(...members))} to ${index(Math.max(...members))}${bin === 1 ? " (least stable)" : ""}`;
  });
  drawMap("hsi-map", Object.fromEntries(labels.map((label, i) => [label, PURPLES[i]])), (county, i) =>
    packed[i]
      ? { label: labels[(packed[i] % 10) - 1], text: `Index ${index(packed[i])}` }
      : { label: "No data", text: county.hsi_reason ?? "It has no index in this period." },
  "No county has an index. It needs ACS tables DP04, S2506 and S2503, and two successive Pulse weeks.");
}

function drawForeclosures() {
  const [classes, labelOf] = quintiles(data.counties.map((county) => county.foreclosure_rate), REDS, percent);
  drawMap("nsp-map", classes, ({ foreclosure_rate: rate, nsp_reason: reason }) =>
    rate === null ? { label: "No data", text: reason } : { label: labelOf(rate), text: percent(rate) },
  "No foreclosure estimates are built.");
}

byId("era-measure").add(new Option("Dollars paid", "era_amount"));
if (data.counties.some((county) => county.per_renter !== null)) {
  byId("era-measure").add(new Option("Dollars per renter household", "per_renter"));
}
data.periods.forEach((period, i) => byId("period").add(new Option(`${period.start} to ${period.end}`, i, true, true)));
byId("period").parentElement.hidden = !data.periods.length;
byId("era-origin").textContent = {
  released: "These are the method's authors' released figures.",
  payments: "Built from the payment files.",
}[data.counties[0]?.era_origin] ?? "";
follow("era-measure", drawEra);
follow("period", drawIndex);
drawForeclosures();
