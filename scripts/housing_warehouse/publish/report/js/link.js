// The reader's choices, kept in the link after the part that names the view: #state=OH&era-map=paid.

const choice = (name) => new URLSearchParams(location.hash.slice(1)).get(name);

/** Changes the link in place, so that Back still leaves the view. An empty value takes the choice out. */
function remember(name, value) {
  const [view, ...others] = location.hash.slice(1).split("&");
  const kept = others.filter((pair) => pair.split("=")[0] !== name);
  history.replaceState(history.state, "", `#${[view || "nation", ...kept, value && `${name}=${encodeURIComponent(value)}`].filter(Boolean).join("&")}`);
}

/**
 * A labelled choice between `options`, each with a key and a name. It calls `choose` at once, with the link's choice or
 * the first. On paper and in a picture, the chosen name stands in for the control.
 */
function chooser(name, options, choose) {
  const chosen = html("strong", { class: options.length > 1 && "chosen" });
  const select = html("select", { input: () => (show(), remember(name, options[select.selectedIndex].key)) }, options.map((option) => html("option", {}, option.name)));
  function show() {
    chosen.textContent = options[select.selectedIndex].name;
    choose(options[select.selectedIndex]);
  }
  select.selectedIndex = Math.max(0, options.findIndex(({ key }) => key === choice(name)));
  show();
  return [options.length > 1 && html("label", { class: "control" }, "Show ", select), chosen];
}

/** A part that is made when it is opened. */
function foldedAway(name, label, make) {
  const details = html("details", { toggle: () => (fillIn(), remember(name, details.open && "open")) }, html("summary", { class: "control" }, label));
  const fillIn = () => details.open && details.children.length === 1 && details.append(make());
  details.open = choice(name) === "open";
  fillIn();
  return details;
}

// A view is made anew each time, so the browser cannot restore its scroll. Each entry of the history gets a number.
history.scrollRestoration = "manual";
const scrolls = new Map();
let shownEntry = null;

/** Shows another entry's view, where the reader left it. */
function keepingScroll(show) {
  scrolls.set(shownEntry, scrollY);
  shownEntry = history.state?.entry ?? performance.timeOrigin + performance.now();
  history.replaceState({ ...history.state, entry: shownEntry }, "");
  show();
  scrollTo(0, scrolls.get(shownEntry) ?? history.state.scroll ?? 0);
}

// This outlasts a reload, and a visit to a source.
addEventListener("scrollend", () => history.state?.entry === shownEntry && history.replaceState({ entry: shownEntry, scroll: scrollY }, ""));
