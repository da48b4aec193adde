// Links and the search box. The part of the address after # says which view is shown.

const PAGE_TITLE = document.title;

/** Gives the view's kind, its title and a function that makes it. */
function viewAt(hash) {
  const [kind, key] = hash.slice(1).split("=");
  const county = kind === "county" && (countyById.get(key) ?? counties.find((other) => other.former_id === key));
  const state = kind === "state" && states.find(({ id, code }) => id === key || code === key?.toUpperCase());
  if (county) return [kind, county.label, () => countyView(county)];
  if (state) return [kind, state.name, () => areaView(state)];
  if (kind === "trust") return [kind, "How far to trust it", trustView];
  if (kind === "about") return [kind, "About this build", aboutView];
  if (!kind) return ["nation", null, () => areaView(nation)];
  const answer = "This page has no such place. It holds the counties of 2020, in the states that its inputs cover. Try the search box.";
  return ["unknown", "Not found", () => [heading([nation], "Not found", answer)]];
}

function showView() {
  const [kind, title, make] = viewAt(location.hash);
  hideTip();
  document.title = title ? `${PAGE_TITLE}: ${title}` : PAGE_TITLE;
  document.body.dataset.view = kind;
  for (const link of document.querySelectorAll("#views a")) link.setAttribute("aria-current", link.dataset.view === kind ? "page" : "false");
  byId("view").replaceChildren();
  fill(byId("view"), {}, make());
  drawFitted();
}

function setUpSearch() {
  const [box, list] = [byId("search"), byId("matches")];
  const places = [...states, ...counties].map((place) => ({ place, text: folded(`${place.label} ${place.state?.name ?? place.code} ${place.id}`) }));
  let [found, active] = [[], 0];

  function go(place) {
    box.value = "";
    search();
    location.assign(place.href);
  }

  function draw() {
    const option = (place, i) => html("li", { id: `match-${i}`, role: "option", "aria-selected": String(i === active), click: () => go(place) }, place.label);
    list.replaceChildren(...(found.length ? found.map(option) : [html("li", { role: "option", "aria-disabled": "true" }, "No county or state matches.")]));
    list.hidden = !box.value.trim();
    fill(box, { "aria-expanded": String(!list.hidden), "aria-activedescendant": found.length ? `match-${active}` : "" }, []);
  }

  /** Whole words count for more than their starts, and those for more than their middles. Larger places win ties. */
  function search() {
    const [matches, words] = [matcher(box.value), folded(box.value).split(/[\s,]+/).filter(Boolean)];
    const score = ({ text }) => {
      const own = text.split(/[\s,]+/);
      return text.startsWith(words[0]) + words.reduce((sum, word) => sum + own.includes(word) + own.some((other) => other.startsWith(word)), 0);
    };
    const scored = words.length ? places.filter(({ text }) => matches(text)).map((entry) => ({ ...entry, score: score(entry) })) : [];
    const size = ({ place }) => (place.state ? (place.households ?? 0) : Number.MAX_SAFE_INTEGER);
    found = scored.sort((a, b) => b.score - a.score || size(b) - size(a)).slice(0, 8).map(({ place }) => place);
    active = 0;
    draw();
  }

  fill(box, {
    input: search,
    focus: search,
    blur: () => (list.hidden = true),
    keydown(event) {
      if (event.key === "Enter" && found.length) go(found[active]);
      if (!["ArrowDown", "ArrowUp"].includes(event.key) || !found.length) return;
      event.preventDefault();
      active = (active + ARROWS[event.key][1] + found.length) % found.length;
      draw();
    },
  }, []);
  // Otherwise the box would lose the focus, and hide the list, before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
}

/** A county with many rows is printed a little smaller, so that it keeps to one sheet. */
function fitToSheet() {
  // In pixels, within the margins: A4 is the narrower, and Letter the shorter.
  const [sheetWidth, sheetHeight, zoom] = [725, 970, 0.66];
  const { body } = document;
  drawFitted(true);
  byId("print-style").media = "all";
  body.style = `--zoom: 1; width: ${sheetWidth / zoom}px`;
  const fitting = body.dataset.view === "county" ? sheetHeight / body.offsetHeight : zoom;
  body.style = `--zoom: ${Math.min(zoom, fitting)}`;
  byId("print-style").media = "print";
}

addEventListener("hashchange", () => {
  showView();
  scrollTo(0, 0);
  document.querySelector("h1").focus({ preventScroll: true });
});
addEventListener("resize", () => drawFitted(matchMedia("print").matches));
addEventListener("beforeprint", fitToSheet);
addEventListener("afterprint", () => drawFitted());
addEventListener("scroll", hideTip);
byId("print").addEventListener("click", () => print());
byId("provenance").append(...provenance());
setUpSearch();
showView();
