// A box that finds a place.

const NO_MATCH = "No place matches. For a city or a town, type the name of its county.";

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
      if (event.key === "Enter" && found.length) go(found[active].place);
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
    const option = ({ place, label: name }, i) => html("li", { id: `${listId}-${i}`, role: "option", "aria-selected": String(i === active), click: () => go(place) }, name);
    list.replaceChildren(...(found.length ? found.map(option) : [html("li", { role: "option", "aria-disabled": "true" }, NO_MATCH)]));
    list.hidden = !box.value.trim();
    fill(box, { "aria-expanded": String(!list.hidden), "aria-activedescendant": found.length ? `${listId}-${active}` : "" }, []);
  }

  return html("div", { class: "finder", role: "search" }, box, list);
}
