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

const panel = (id, title, lead, ...content) =>
  html("section", { id, class: "panel" }, html("h3", {}, title), lead && html("p", { class: "lead" }, lead), content);

/** Stands for a panel that has nothing to show. */
const gap = (what, reason) => ({ what, reason });

/** Lays panels out in rows. One without data gives up its place, and is named in a line at the end. */
function layOut(...rows) {
  const isPanel = (item) => item instanceof Node;
  const gaps = [...grouped(rows.flat().filter((item) => item && !isPanel(item)), "reason")];
  const named = gaps.map(([reason, items]) => `${listed(distinct(items.map(({ what }) => what)))} (${reason})`);
  return [
    rows.filter((row) => row.some(isPanel)).map((row) => html("div", { class: "row" }, row.filter(isPanel))),
    gaps.length > 0 && html("p", { class: "note gaps" }, `Not shown: ${named.join("; ")}.`),
  ];
}

/** A figure, with its source, date and caveat in `detail`. */
const tile = (id, label, value, detail) => html("div", { id, class: "tile" }, html("dt", {}, label), html("dd", { class: "figure" }, value), html("dd", {}, detail));

/** A sentence that may be quoted alone, so it says if it is synthetic. */
const quotable = (...parts) => html("p", {}, byId("synthetic") && "Synthetic: ", parts);

/** One sentence around one figure, with its place, source and date. A few words of caveat may follow. */
const finding = (id, [before, figure, after], caveat) =>
  html("div", { id, class: "finding" }, quotable(before, html("strong", { class: "figure" }, figure), after), caveat && note(caveat));

function heading(trail, title, answer, aside, controls) {
  const crumbs = trail.length > 0 && html("nav", { class: "trail", "aria-label": "Where this is" }, trail.map((place) => [linkTo(place), " › "]));
  const words = html("div", {}, crumbs, html("h1", { tabindex: -1 }, title), html("div", { id: "answer" }, answer), controls && html("div", { class: "finders" }, controls));
  return html("header", { class: "heading" }, words, aside);
}

/** A labelled choice between `options`, each with a name. With one option there is nothing to choose. */
function chooser(label, options, choose) {
  const select = html("select", { input: () => choose(options[select.selectedIndex]) }, options.map(({ name }) => html("option", {}, name)));
  return options.length > 1 && html("label", {}, label, " ", select);
}

// Charts are drawn at the width that they get, so that their text keeps its size on a phone.
const PRINTED_WIDTHS = { wide: 480, narrow: 310 };

function fitted(draw, printed = "wide") {
  return Object.assign(html("div", { class: "fitted" }), { draw, printed });
}

function drawFitted(isPrinting = false) {
  const boxes = [...document.querySelectorAll(".fitted")];
  const widths = boxes.map((box) => (isPrinting ? PRINTED_WIDTHS[box.printed] : box.clientWidth));
  boxes.forEach((box, i) => {
    if (widths[i] && widths[i] !== box.drawnWidth) box.replaceChildren(box.draw((box.drawnWidth = widths[i]), isPrinting));
  });
}

function showTip(lines, x, y) {
  const tip = byId("tip");
  tip.replaceChildren(...lines.filter(Boolean).map((line, i) => html(i ? "div" : "strong", {}, line)));
  tip.classList.add("shown");
  tip.style.left = `${Math.max(4, Math.min(x + 14, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${y + 18 + tip.offsetHeight > innerHeight ? y - tip.offsetHeight - 12 : y + 18}px`;
}
const hideTip = () => byId("tip").classList.remove("shown");

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Lets a pointer or the arrow keys move among a picture's items, and a click or Enter open one.
 * An item has x and y, `lines()` for its tip, and perhaps `href`. `mark` draws the highlight.
 * `under` finds the item of a pointer event, where that is not the nearest.
 */
function explorable(picture, label, items, mark, under) {
  const highlight = picture.appendChild(svg("g", { class: "highlight" }));
  const least = (cost) => highest(items.map((item) => ({ item, gain: -cost(item) })).filter(({ gain }) => gain > -Infinity), "gain")?.item;
  let current = null;

  function show(item, event) {
    current = item;
    highlight.replaceChildren(...(item ? [mark(item)] : []));
    picture.style.cursor = item?.href ? "pointer" : "";
    if (!item) return hideTip();
    const spot = new DOMPoint(item.x, item.y).matrixTransform(picture.getScreenCTM());
    showTip(item.lines(), event?.clientX ?? spot.x, event?.clientY ?? spot.y);
  }

  function pointedAt(event) {
    if (under) return under(event);
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(picture.getScreenCTM().inverse());
    const distance = (item) => Math.hypot(item.x - x, item.y - y);
    return least((item) => (item.href && distance(item) > 24 ? Infinity : distance(item)));
  }

  function step([dx, dy]) {
    return least((item) => {
      const [along, across] = [(item.x - current.x) * dx + (item.y - current.y) * dy, (item.x - current.x) * dy + (item.y - current.y) * dx];
      return along > 0 ? along + 2 * Math.abs(across) : Infinity;
    });
  }

  const open = (item) => item?.href && location.assign(item.href);
  return fill(picture, {
    tabindex: 0,
    role: "application",
    "aria-label": `${label}. Arrow keys move${items[0]?.href ? ", and Enter opens a county" : " through it"}.`,
    pointermove: (event) => show(pointedAt(event), event),
    pointerleave: () => show(null),
    click: (event) => (open(pointedAt(event)), show(pointedAt(event), event)),
    keydown(event) {
      if (event.key === "Enter") open(current);
      else if (event.key === "Escape" || event.key === "Tab") show(null);
      else if (event.key in ARROWS && !event.altKey) {
        event.preventDefault();
        show(current ? (step(ARROWS[event.key]) ?? current) : items[0]);
      }
    },
  }, []);
}
