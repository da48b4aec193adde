// Pieces of the page. Text only ever enters it as text nodes, so no name can be markup.

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else if (isKnown(value) && value !== false) node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}
const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) => fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
const byId = (id) => document.getElementById(id);
const note = (...parts) => html("p", { class: "note" }, sentences(...parts));
const linkTo = (place, text = place.label) => html("a", { href: place.href }, text);
const oursTag = () => html("span", { class: "tag", title: "This project's own addition, not part of a published method" }, "ours");

/** A panel that holds a map or a chart can be saved as a picture. */
function panel(id, title, lead, ...content) {
  const section = html("section", { id, class: "panel" }, html("h3", {}, title), lead && html("p", { class: "lead" }, lead), content);
  return fill(section, {}, [section.querySelector("svg, .fitted") && html("button", { class: "control save-picture", click: () => savePicture(section) }, "Save as picture")]);
}

/** Stands for a panel that has nothing to show. */
const gap = (what, reason) => ({ what, reason });

/** Lays panels out in rows. One without data gives up its place, and is named in a line at the end. */
function layOut(...rows) {
  const isPanel = (item) => item instanceof Node;
  const gaps = [...grouped(rows.flat().filter((item) => item && !isPanel(item)), "reason")];
  const named = gaps.map(([reason, items]) => `${listed(distinct(items.map(({ what }) => what)))}, because ${reason}`);
  return [
    rows.filter((row) => row.some(isPanel)).map((row) => html("div", { class: "row" }, row.filter(isPanel))),
    gaps.length > 0 && html("div", { class: "note gaps" }, `Not shown: ${named.join("; ")}.`),
  ];
}

/** A figure, with its source, date and caveat in `detail`. */
const tile = (id, label, value, ...details) =>
  html("div", { id, class: "tile" }, html("dt", {}, label), html("dd", { class: "figure" }, value), details.filter(Boolean).map((detail) => html("dd", {}, detail)));

/** A sentence that may be quoted alone, so it says if it is synthetic. */
const quotable = (...parts) => html("p", {}, byId("synthetic") && "Synthetic: ", parts);

/** One sentence around one figure, with its place, source and date. A few words of caveat may follow. */
const finding = (id, [before, figure, after], caveat) =>
  html("div", { id, class: "finding" }, quotable(before, html("strong", { class: "figure" }, figure), after), caveat && note(caveat));

function heading(trail, title, answer, controls) {
  const crumbs = trail.length > 0 && html("nav", { class: "trail", "aria-label": "Where this is" }, trail.map((place) => [linkTo(place), " › "]));
  return html("header", { class: "heading" }, html("div", {}, crumbs, html("h1", { tabindex: -1 }, title)), controls && html("div", { class: "finders control" }, controls), html("div", { id: "answer" }, answer));
}

/** Takes the eye and the keyboard to a section. The address after # names the view, so this is a button, and no link. */
function jumpTo(section, text, attributes = {}) {
  function click() {
    section.scrollIntoView();
    fill(section.querySelector("h2"), { tabindex: -1 }, []).focus({ preventScroll: true });
  }
  return html("button", { ...attributes, click }, text);
}

// Charts are drawn at the width that they get, so that their text keeps its size on a phone and on paper.
// This fits within the margins of A4, which is narrower than Letter.
const PRINTED_WIDTH = 690;

const fitted = (draw) => Object.assign(html("div", { class: "fitted" }), { draw });

function drawFitted(isPrinting = false) {
  const boxes = [...document.querySelectorAll(".fitted")];
  const widths = boxes.map((box) => (isPrinting ? PRINTED_WIDTH : box.clientWidth));
  boxes.forEach((box, i) => {
    if (widths[i] && widths[i] !== box.drawnWidth) box.replaceChildren(box.draw((box.drawnWidth = widths[i]), isPrinting));
  });
}
