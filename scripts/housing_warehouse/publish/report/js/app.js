// Links and printing. The first part of the address after # says which view is shown.

const PAGE_TITLE = document.title;

/** Gives the view's kind, its title, the place that it is of, and a function that makes it. */
function viewAt(hash) {
  const link = new URLSearchParams(hash.slice(1));
  const [kind = "nation", key] = [...link][0] ?? [];
  const [place, other] = [placeAt(key), placeAt(link.get("with"))];
  if (kind === "nation") return { kind, where: nation.label, make: () => placeView(nation) };
  if (place && place.kind === kind) return { kind, title: place.label, make: () => placeView(place) };
  if (kind === "compare" && place && other) return { kind, title: `${place.label} and ${other.label}`, make: () => compareView(place, other) };
  if (kind === "trust") return { kind, title: "How far to trust it", where: nation.label, make: trustView };
  if (kind === "about") return { kind, title: "About this build", where: "", make: aboutView };
  const answer = "This page has no such place. It holds the counties of 2020, in the states that its inputs cover, and the regions that were loaded. Try the search box.";
  return { kind: "unknown", title: "Not found", make: () => [heading([nation], "Not found", answer)] };
}

function showView() {
  const { kind, title, where = title, make } = viewAt(location.hash);
  hideTip();
  document.title = title ? `${PAGE_TITLE}: ${title}` : PAGE_TITLE;
  Object.assign(document.body.dataset, { view: kind, place: where });
  for (const link of document.querySelectorAll("#views a")) link.setAttribute("aria-current", link.dataset.view === kind ? "page" : "false");
  byId("view").replaceChildren();
  fill(byId("view"), {}, make());
  drawFitted();
  explainTerms(byId("view"));
}

addEventListener("hashchange", () => {
  keepingScroll(showView);
  document.querySelector("h1").focus({ preventScroll: true });
});
addEventListener("resize", () => drawFitted(matchMedia("print").matches));
addEventListener("beforeprint", () => drawFitted(true));
addEventListener("afterprint", () => drawFitted());
// What the reader chooses may bring a term into view.
for (const change of ["input", "click"]) byId("view").addEventListener(change, (event) => event.target.matches(".panel :is(input, select, button)") && explainTerms(byId("view")));
byId("view").addEventListener("toggle", () => explainTerms(byId("view")), true);
byId("print").addEventListener("click", () => print());
byId("provenance").append(...provenance());
byId("provenance").after(credit(Object.keys(SOURCES)));
byId("print").before(finder("search", "Find a county, city or state", (place) => place.href, "matches"));
keepingScroll(showView);
