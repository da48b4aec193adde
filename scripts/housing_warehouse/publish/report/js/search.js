// A box that finds a county, a state or a region.

const searchable = [...states, ...regions, ...counties].map((place) => ({
  place,
  text: folded(sentences(place.label, place.state?.name, place.code, place.state_codes, place.kind !== "region" && place.id)),
  size: place.kind === "state" ? Number.MAX_SAFE_INTEGER : total(countiesIn(place), "renter_households"),
}));

/** Whole words count for more than their starts, and those for more than their middles. Larger places win ties. */
function placesLike(query) {
  const [matches, words] = [matcher(query), folded(query).split(/[\s,]+/).filter(Boolean)];
  const score = ({ text }) => {
    const own = text.split(/[\s,]+/);
    return text.startsWith(words[0]) + words.reduce((sum, word) => sum + own.includes(word) + own.some((other) => other.startsWith(word)), 0);
  };
  const scored = words.length ? searchable.filter(({ text }) => matches(text)).map((entry) => ({ ...entry, score: score(entry) })) : [];
  return scored.sort((a, b) => b.score - a.score || b.size - a.size).slice(0, 8).map(({ place }) => place);
}

/** `linkOf` gives the link to follow for the place that is chosen. */
function finder(id, label, linkOf, listId = `${id}-matches`) {
  let [found, active] = [[], 0];
  // Without this the box would lose the focus, and hide the list, before the click.
  const list = html("ul", { id: listId, role: "listbox", "aria-label": "Matching places", hidden: true, mousedown: (event) => event.preventDefault() });
  const box = html("input", {
    id, type: "search", role: "combobox", placeholder: label, autocomplete: "off",
    "aria-label": label, "aria-controls": listId, "aria-autocomplete": "list",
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
  });

  function go(place) {
    box.value = "";
    search();
    location.assign(linkOf(place));
  }

  function search() {
    [found, active] = [placesLike(box.value), 0];
    draw();
  }

  function draw() {
    const option = (place, i) => html("li", { id: `${listId}-${i}`, role: "option", "aria-selected": String(i === active), click: () => go(place) }, place.label);
    list.replaceChildren(...(found.length ? found.map(option) : [html("li", { role: "option", "aria-disabled": "true" }, "No place matches.")]));
    list.hidden = !box.value.trim();
    fill(box, { "aria-expanded": String(!list.hidden), "aria-activedescendant": found.length ? `${listId}-${active}` : "" }, []);
  }

  return html("div", { class: "finder", role: "search" }, box, list);
}
