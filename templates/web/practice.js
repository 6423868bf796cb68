import { box, boxes, explain, field, post, previewFrom, typed } from "./boxes.js";
import { keepDraft, noteSolved, progress } from "./progress.js";

const status = document.querySelector("#status");
const version = document.querySelector("[data-version]")?.dataset.version;
const query = version ? `?version=${version}` : "";
const problem = location.pathname + query;

async function check() {
  try {
    const result = await post(`${location.pathname}/check${query}`, { answers: typed() });
    for (const [name, mark] of Object.entries(result.boxes)) {
      const line = box(name).querySelector(".mark");
      const verdict = Object.assign(document.createElement("b"), { textContent: mark.verdict });
      line.className = `mark ${mark.status}`;
      const note = mark.note && mark.status !== "unreadable" ? ` · ${mark.note}` : "";
      line.replaceChildren(verdict, ` ${mark.score}${note}`);
    }
    status.textContent = result.total;
    if (result.is_solved) noteSolved(version);
  } catch (error) {
    status.textContent = explain(error);
  }
}

const draft = progress().drafts[problem] ?? {};
for (const each of boxes()) field(each).value = draft[each.dataset.box] ?? field(each).value;
previewFrom(`${location.pathname}/preview${query}`);
document.querySelector("#check").addEventListener("click", check);
document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) check();
});
for (const each of boxes()) {
  field(each).addEventListener("input", () => {
    each.querySelector(".mark").replaceChildren();
    keepDraft(problem, typed());
  });
}
for (const button of document.querySelectorAll(".steps button")) {
  button.addEventListener("click", () => {
    const [step, ...later] = button.parentElement.querySelectorAll(".step[hidden]");
    step.hidden = false;
    button.textContent = button.dataset.next;
    button.hidden = !later.length;
    step.focus();
  });
}
