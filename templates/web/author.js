// The author's preview. It swaps its content in place, so the scroll position stays.
import { explain, post } from "./boxes.js";

const PAUSE = 150; // ms between two looks at the spec
const element = (id) => document.getElementById(id);
let draw = Number(element("draw").textContent);
let seen = element("sheet").dataset.version;
let wake = () => {};

// One by one: assistive tools take a wide matrix in a disabled fieldset for disabled too.
function disableBoxes() {
  for (const control of element("sheet").querySelectorAll("input, textarea, button")) control.disabled = true;
}

function show(view) {
  const top = scrollY;
  if (view.sheet !== null) element("sheet").innerHTML = view.sheet;
  disableBoxes();
  element("notices").innerHTML = view.notices;
  scrollTo(scrollX, top);
  seen = view.version;
}

async function follow() {
  for (;;) {
    const asked = draw;
    try {
      const view = await post("/staff/draw", { draw, seen });
      if (view) show(view);
      element("lost").hidden = true;
    } catch (error) {
      Object.assign(element("lost"), { hidden: false, textContent: explain(error) });
    }
    if (asked !== draw) continue;
    await new Promise((resolve) => {
      wake = resolve;
      setTimeout(resolve, element("lost").hidden ? PAUSE : 2000);
    });
  }
}

function move(step) {
  draw = Math.max(1, draw + step);
  element("draw").textContent = draw;
  element("back").disabled = draw === 1;
  history.replaceState(null, "", `?draw=${draw}`);
  wake();
}

element("another").addEventListener("click", () => move(1));
element("back").addEventListener("click", () => move(-1));
document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "n") move(1);
  if (event.key === "p") move(-1);
});
// A browser slows the timers of a page that is out of sight.
document.addEventListener("visibilitychange", () => wake());
disableBoxes();
move(0);
follow();
