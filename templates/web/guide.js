// The bar above an exam: a button for each problem, with how far it is, and the field tables.
// They are no links, as the address's fragment is the student's token.
import { field } from "./boxes.js";

const $ = (selector) => document.querySelector(selector);
const jumps = () => [...document.querySelectorAll("#guide [data-problem]")];
const section = (jump) => $(`#problem-${jump.dataset.problem}`);

export function showProgress() {
  for (const jump of jumps()) {
    const own = [...section(jump).querySelectorAll(".answer")];
    const answered = own.filter((each) => field(each).value.trim());
    const isUnclear = answered.some((each) => each.querySelector(".read.unclear"));
    const count = `${answered.length}/${own.length}`;
    const words = $("#guide nav").dataset;
    jump.querySelector("span").textContent = isUnclear ? `${count} !` : count;
    jump.title = `${jump.dataset.name}: ${count} ${words.answered}${isUnclear ? `, ${words.unclear}` : ""}`;
    jump.ariaLabel = jump.title;
    jump.className = isUnclear ? "unclear" : answered.length === own.length ? "done" : "";
  }
}

// Only this problem's tables are shown, or all if it has none.
function setCurrent(current) {
  for (const jump of jumps()) jump.ariaCurrent = String(jump === current);
  const tables = [...document.querySelectorAll("#tables [data-problems]")];
  const own = tables.filter((table) => table.dataset.problems.split(" ").includes(current.dataset.problem));
  for (const table of tables) table.hidden = own.length > 0 && !own.includes(table);
}

// The problem in which the student types, while it is in view, and else the one at the top.
function follow() {
  const top = $("#guide nav")?.getBoundingClientRect().bottom + 40;
  const inView = jumps().filter((jump) => {
    const place = section(jump).getBoundingClientRect();
    return place.bottom > top && place.top < innerHeight;
  });
  const current = inView.find((jump) => section(jump).contains(document.activeElement)) ?? inView[0];
  if (current) setCurrent(current);
}

// So that nothing is scrolled to a place behind the bar.
const height = new ResizeObserver(([{ target }]) => {
  document.documentElement.style.scrollPaddingTop = `${target.offsetHeight + 8}px`;
});

export function connectGuide() {
  height.disconnect();
  if (!$("#guide")) return; // there is no paper yet, or an exam's own template lacks it
  height.observe($("#guide"));
  for (const jump of jumps()) {
    jump.addEventListener("click", () => {
      setCurrent(jump);
      section(jump).focus({ preventScroll: true });
      section(jump).scrollIntoView();
    });
  }
  $("#show-tables")?.addEventListener("click", toggleTables);
  showProgress();
  follow();
}

function toggleTables() {
  $("#tables").hidden = !$("#tables").hidden;
  $("#show-tables").ariaExpanded = String(!$("#tables").hidden);
}

addEventListener("scroll", follow, { passive: true });
addEventListener("focusin", (event) => event.target.closest?.("section") && follow());
// The way from a box to the bar, which is else many presses of Shift+Tab away, and back.
let left = null;
addEventListener("keydown", (event) => {
  if (event.key !== "Escape" || event.isComposing || !$("#guide")) return;
  if (event.target.closest("#guide")) return left?.focus();
  left = event.target;
  ($("#guide [aria-current=true]") ?? jumps()[0]).focus({ preventScroll: true });
});
