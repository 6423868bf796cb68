// Staff forms go as JSON, which another site cannot send, and `data-key` makes a shortcut.
import { boxes, entries, explain, localTime, post, previewFrom, typed } from "./boxes.js";

function content(form) {
  const values = "answers" in form.dataset ? { answers: typed() } : {};
  for (const input of form.querySelectorAll("[name]")) {
    const value = input.dataset.json ? JSON.parse(input.dataset.json) : input.value;
    if (input.name === "rubric") (values.rubric ??= []).push(value);
    else if (value && input.type === "datetime-local") values[input.name] = new Date(value).toISOString();
    else if (value || input.name === "seen") values[input.name] = value;
  }
  return values;
}

// Where the server asks first, its question gets a button that sends the form again.
async function send(form, agreed = {}) {
  try {
    await post(form.dataset.post || location.pathname, { ...content(form), ...agreed });
    if (form.dataset.then) location.assign(form.dataset.then);
    else location.reload();
  } catch (error) {
    const fault = Object.assign(document.querySelector("#fault"), { hidden: false });
    fault.textContent = explain(error);
    if (error.reply?.again) {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: error.reply.button });
      button.addEventListener("click", () => send(form, { ...agreed, ...error.reply.again }));
      fault.append("\n", button);
      const href = form.dataset.leave ?? form.dataset.then;
      if (href) {
        fault.append(" ", Object.assign(document.createElement("a"), { href, textContent: "Keep theirs" }));
      }
    }
    fault.scrollIntoView({ block: "nearest" });
  }
}

for (const time of document.querySelectorAll("time[data-at]")) time.textContent = localTime(time.dataset.at);

async function watch() {
  const alarm = document.querySelector("#alarm");
  const text = await post("/staff/health").then((alarms) => alarms.join("\n"), explain);
  if (alarm.textContent !== text) alarm.textContent = text;
  alarm.hidden = !text;
  setTimeout(watch, 5000);
}
if (document.querySelector("#alarm")) watch();

for (const form of document.querySelectorAll("form[data-post]")) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const question = form.dataset.confirm || (!form.elements.minutes?.value && form.dataset.confirmEndless);
    if (!question || confirm(question)) send(form);
  });
  if (!("preview" in form.dataset)) continue;
  previewFrom(form.dataset.preview || `${location.pathname}/preview`);
  if ("answers" in form.dataset) entries(boxes()[0])[0].focus();
  form.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || (event.shiftKey && event.target.matches("textarea"))) return;
    const fields = boxes().flatMap(entries);
    const index = fields.indexOf(event.target);
    if (index < 0) return;
    event.preventDefault();
    if ("answers" in form.dataset) (fields[index + 1] ?? form.querySelector("button")).focus();
    else form.requestSubmit();
  });
}

// An author's link has the secret after its #. It leaves the address before it is used.
function signInByLink() {
  const secret = document.querySelector("#secret");
  if (!secret || !location.hash) return;
  secret.value = location.hash.slice(1);
  history.replaceState(null, "", location.pathname + location.search);
  secret.form.requestSubmit();
}
signInByLink();
addEventListener("hashchange", signInByLink);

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
