// Saving a table or a picture. The place, the source and the banners' words go into each file.

const banners = () => [...document.querySelectorAll("body > .caveat")];
const shownPlace = () => document.body.dataset.place;
const slug = (text) => folded(text).replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");

function download(blob, name, extension) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: `${slug(sentences(byId("synthetic") && "synthetic", shownPlace(), name))}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/** A spreadsheet would run text that starts like a formula. An apostrophe keeps it text. */
function csvField(value) {
  if (typeof value !== "string") return String(value ?? "");
  return `"${(/^(\s*[=+@-]|[\t\r])/.test(value) ? `'${value}` : value).replaceAll('"', '""')}"`;
}

/** A cell on the page shows its unit and margin. In a file the heading has the unit, and the margin has a column. */
function savedColumns({ title, value, unit, margin }) {
  const withUnit = (words, name) => (name ? `${words} (${name})` : words);
  const figure = { title: withUnit(title, unit), value };
  return margin ? [figure, { title: withUnit(`90% margin: ${title}`, unit === "%" ? "percentage points" : unit), value: margin }] : [figure];
}

function saveCsv(name, rows, columns, panel) {
  const added = { Place: shownPlace(), Source: creditText(panel.querySelector(".source")).replace(/^Source: /, ""), Note: sentences(banners().map((banner) => banner.textContent)) };
  const saved = [...columns.flatMap(savedColumns), ...Object.entries(added).filter(([, text]) => text).map(([title, text]) => ({ title, value: () => text }))];
  const lines = [saved.map(({ title }) => title), ...rows.map((row) => saved.map((column) => valueIn(column, row)))];
  download(new Blob([`\ufeff${lines.map((line) => `${line.map(csvField).join(",")}\r\n`).join("")}`], { type: "text/csv" }), name, "csv");
}

const PICTURE = { width: 960, padding: 24, mostHeight: 2000, scale: 2 };

/** A copy of a panel that stands alone, at one width whatever the screen's. */
function framed(panel) {
  const copy = panel.cloneNode(true);
  const charts = panel.querySelectorAll(".fitted");
  copy.querySelectorAll(".fitted").forEach((box, i) => box.replaceChildren(charts[i].draw(PICTURE.width - 2 * PICTURE.padding)));
  for (const part of copy.querySelectorAll(".control, details, .highlight")) part.remove();
  copy.querySelector(".source").textContent = creditText(panel.querySelector(".source"));
  const section = panel.closest(".part")?.querySelector("h2").firstChild.textContent;
  const words = html("div", { style: `padding: ${PICTURE.padding}px` }, html("h2", {}, shownPlace()), section && html("p", { class: "byline" }, section), copy);
  const frame = html("div", { class: "picture" }, banners().map((banner) => banner.cloneNode(true)), words);
  explainTerms(frame);
  return frame;
}

/** The browser draws the copy, with the page's own styles, as an image. What it leaves blank below is cut off. */
async function savePicture(panel) {
  const { width, mostHeight, scale } = PICTURE;
  const size = { width, height: mostHeight };
  const drawing = svg("svg", size, svg("style", {}, byId("page-style").textContent, `svg:root { width: ${width}px }`), svg("defs", {}, byId("hatch").cloneNode(true)), svg("foreignObject", size, framed(panel)));
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(drawing))}` });
  await image.decode();
  const drawn = (height) => {
    const context = html("canvas", { width: scale * width, height }).getContext("2d");
    context.drawImage(image, 0, 0, scale * width, scale * mostHeight);
    return context;
  };
  const leftEdge = drawn(scale * mostHeight).getImageData(0, 0, 1, scale * mostHeight).data;
  const name = sentences(panel.querySelector("h3").firstChild.textContent, panel.querySelector(".controls strong")?.textContent, panel.querySelector("output")?.textContent);
  drawn(Math.floor(leftEdge.findLastIndex(Boolean) / 4)).canvas.toBlob((blob) => download(blob, name, "png"));
}
