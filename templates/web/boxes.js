// What all pages with answer boxes share: requests, and the line that shows how an answer was read.
import { showControl } from "./controls.js";

export class Refused extends Error {
  constructor(status, reply) {
    super(reply.message);
    this.status = status;
    this.reply = reply;
  }
}

// The server answered, but could not do it this time.
class Failed extends Error {}

// Throws Refused where asking again would not help, and any other error where it might.
export async function post(path, content = {}, headers = {}) {
  const response = await fetch(path, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(content),
    signal: AbortSignal.timeout(20000),
  });
  if (response.ok) return response.json();
  const reply = await response.json();
  if (response.status >= 500 || response.status === 429) throw new Failed(reply.message);
  throw new Refused(response.status, reply);
}

export function explain(error) {
  const isWorded = (error instanceof Refused || error instanceof Failed) && error.message;
  return isWorded ? error.message : document.body.dataset.offline;
}

// In the reader's own time zone, which it names.
export function localTime(seconds) {
  const day = { weekday: "short", day: "numeric", month: "short" };
  const time = { hour: "2-digit", minute: "2-digit", timeZoneName: "short" };
  return new Date(1000 * seconds).toLocaleString(undefined, { ...day, ...time });
}

export const boxes = () => [...document.querySelectorAll(".answer")];
export const box = (name) => boxes().find((each) => each.dataset.box === name);
export const field = (each) => each.querySelector("textarea");

// Those that a person can type in or choose from.
export const entries = (each) => [...each.querySelectorAll("input:enabled, textarea:not([hidden])")];

export function fill(each, text) {
  field(each).value = text;
  showControl(each);
}

export function typed(which = boxes()) {
  return Object.fromEntries(which.map((each) => [each.dataset.box, field(each).value.toWellFormed()]));
}

// A box is read together with the others of its part, as error values follow the positions.
export function samePart(target) {
  const part = (each) => each.dataset.box.split(".")[0];
  return boxes().filter((each) => part(each) === part(target));
}

function showProse(line, html) {
  line.ariaLive = "off"; // else a screen reader would say the whole proof after each word
  line.textContent = document.body.dataset.shownAs;
  line.append(Object.assign(document.createElement("div"), { className: "prose", innerHTML: html }));
}

export function showPreviews(previews) {
  for (const [name, preview] of Object.entries(previews)) {
    const line = box(name)?.querySelector(".read");
    const shown = JSON.stringify(preview);
    if (!line || line.dataset.shown === shown) continue;
    line.dataset.shown = shown;
    line.classList.toggle("unclear", Boolean(preview.unreadable));
    field(box(name)).setAttribute("aria-invalid", Boolean(preview.unreadable));
    const isRead = preview.html || preview.text;
    line.textContent = isRead ? `${document.body.dataset.readAs} ${preview.text ?? ""}` : preview.unreadable ?? "";
    if (preview.html) line.insertAdjacentHTML("beforeend", preview.html);
    if (preview.prose) showProse(line, preview.prose);
  }
}

export function debounced(action, milliseconds) {
  let timer;
  return (...values) => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds, ...values);
  };
}

// Previews as one types, from a route that takes the answers. A slow reply never replaces a newer one.
export function previewFrom(path) {
  const waiting = new Set();
  let queue = Promise.resolve();
  const send = debounced(() => {
    const answers = typed([...waiting]);
    waiting.clear();
    queue = queue.then(() => post(path, { answers })).then(showPreviews, () => {});
  }, 200);
  const ask = (each) => {
    samePart(each).forEach((other) => waiting.add(other));
    send();
  };
  for (const each of boxes()) {
    showControl(each);
    field(each).addEventListener("input", () => ask(each));
    if (field(each).value) ask(each);
  }
}
