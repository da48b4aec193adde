// Links and printing. The part of the address after # says which view is shown.

const PAGE_TITLE = document.title;

/** Gives the view's kind, its title and a function that makes it. */
function viewAt(hash) {
  const link = new URLSearchParams(hash.slice(1));
  const [kind, key] = [...link][0] ?? [];
  const [place, other] = [placeAt(key), placeAt(link.get("with"))];
  if (place && place.kind === kind) return [kind, place.label, () => placeView(place)];
  if (kind === "compare" && place && other) return [kind, `${place.label} and ${other.label}`, () => compareView(place, other)];
  if (kind === "trust") return [kind, "How far to trust it", trustView];
  if (kind === "about") return [kind, "About this build", aboutView];
  if (!kind) return ["nation", null, () => placeView(nation)];
  const answer = "This page has no such place. It holds the counties of 2020, in the states that its inputs cover, and the regions that were loaded. Try the search box.";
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
byId("print").before(finder("search", "Find a county, state or region", (place) => place.href, "matches"));
showView();
