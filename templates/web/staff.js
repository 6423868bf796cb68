// Staff forms go as JSON, which another site cannot send, and `data-key` makes a shortcut.
import { boxes, explain, field, post, previewFrom, typed } from "./boxes.js";

function content(form) {
  const values = "answers" in form.dataset ? { answers: typed() } : {};
  for (const input of form.querySelectorAll("[name]")) {
    const value = input.dataset.json ? JSON.parse(input.dataset.json) : input.value;
    if (input.name === "rubric") (values.rubric ??= []).push(value);
    else if (value || input.name === "seen") values[input.name] = value;
  }
  return values;
}

for (const form of document.querySelectorAll("form[data-post]")) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.dataset.confirm && !confirm(form.dataset.confirm)) return;
    try {
      await post(form.dataset.post || location.pathname, content(form));
      if (form.dataset.then) location.assign(form.dataset.then);
      else location.reload();
    } catch (error) {
      const fault = Object.assign(document.querySelector("#fault"), { hidden: false });
      fault.textContent = explain(error);
      fault.scrollIntoView({ block: "nearest" });
    }
  });
  if (!("preview" in form.dataset)) continue;
  previewFrom(form.dataset.preview || `${location.pathname}/preview`);
  const fields = boxes().map(field);
  if ("answers" in form.dataset) fields[0].focus();
  fields.forEach((each, index) =>
    each.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.shiftKey) return;
      event.preventDefault();
      if ("answers" in form.dataset) (fields[index + 1] ?? form.querySelector("button")).focus();
      else form.requestSubmit();
    }),
  );
}

document.addEventListener("keydown", (event) => {
  const isTyping = event.target.matches("input, textarea");
  if (isTyping && event.key === "Escape") event.target.blur();
  if (isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Enter" && !event.target.matches("a, button, summary")) {
    document.querySelector("form[data-main]")?.requestSubmit();
  }
  const target = [...document.querySelectorAll("[data-key]")].find((each) => each.dataset.key === event.key);
  if (!target) return;
  event.preventDefault();
  if (target.dataset.full) target.value = target.value === target.dataset.full ? "0" : target.dataset.full;
  else if (target.matches("input, textarea")) target.focus();
  else target.click();
});

const anonymous = document.querySelector("#anonymous");
function hideNames() {
  sessionStorage.setItem("anonymous", anonymous.checked ? "yes" : "");
  for (const link of document.querySelectorAll("[data-queue]")) link.search = anonymous.checked ? "names=hidden" : "";
}
if (anonymous) {
  anonymous.checked = Boolean(sessionStorage.getItem("anonymous"));
  anonymous.addEventListener("change", hideNames);
  hideNames();
}
