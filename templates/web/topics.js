import { forget, progress } from "./progress.js";

function show() {
  const { solved, drafts } = progress();
  for (const card of document.querySelectorAll(".cards a")) {
    card.querySelector(".solved").hidden = !solved.includes(card.dataset.version);
  }
  document.querySelector("#kept").hidden = !solved.length && !Object.keys(drafts).length;
}

document.querySelector("#kept button").addEventListener("click", () => {
  forget();
  show();
});
addEventListener("pageshow", show); // also on the way back from a problem
show();
