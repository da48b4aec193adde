// Reading a map or a chart by mouse, by touch and by keyboard.

function showTip(lines, x, y) {
  const tip = byId("tip");
  tip.replaceChildren(...lines.filter(Boolean).map((line, i) => html(i ? "div" : "strong", {}, line)));
  tip.classList.add("shown");
  tip.style.left = `${Math.max(4, Math.min(x + 14, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`;
  tip.style.top = `${y + 18 + tip.offsetHeight > innerHeight ? y - tip.offsetHeight - 12 : y + 18}px`;
}
const hideTip = () => byId("tip").classList.remove("shown");
addEventListener("scroll", hideTip);
addEventListener("pointerdown", (event) => event.target.closest('#tip, [role="application"]') || hideTip());

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * Lets a pointer or the arrow keys move among a picture's items, and a click or Enter open one.
 * A finger cannot hover, so its first tap shows an item's tip, and a second opens it.
 * An item has x and y, `lines()` for its tip, and perhaps `href`. `mark` draws the highlight.
 * `under` finds the item of a pointer event, where that is not the nearest.
 */
function explorable(picture, label, items, mark, under) {
  const highlight = picture.appendChild(svg("g", { class: "highlight" }));
  const least = (cost) => highest(items.map((item) => ({ item, gain: -cost(item) })).filter(({ gain }) => gain > -Infinity), "gain")?.item;
  let [current, isTouched] = [null, false];

  function show(item, event) {
    current = item;
    highlight.replaceChildren(...(item ? [mark(item)] : []));
    picture.style.cursor = item?.href ? "pointer" : "";
    if (!item) return hideTip();
    const spot = new DOMPoint(item.x, item.y).matrixTransform(picture.getScreenCTM());
    const link = isTouched && item.href && html("a", { href: item.href }, "Open its page");
    showTip([...item.lines(), link], event?.clientX ?? spot.x, event?.clientY ?? spot.y);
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
    pointerdown: (event) => (isTouched = event.pointerType === "touch"),
    pointermove: (event) => event.pointerType !== "touch" && show(pointedAt(event), event),
    pointerleave: (event) => event.pointerType !== "touch" && show(null),
    click(event) {
      const item = pointedAt(event);
      if (!isTouched || (item === current && byId("tip").matches(".shown"))) open(item);
      show(item, event);
    },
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
