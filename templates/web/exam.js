// Saves as the student types. An edit stays in this browser's storage until the server has it.
import { Refused, box, boxes, debounced, entries, explain, field, fill, localTime, post, showPreviews } from "./boxes.js";
import { showClock } from "./clock.js";
import { connectGuide, showProgress } from "./guide.js";

const $ = (selector) => document.querySelector(selector);
const ask = (action, content) =>
  post(`/exam/${action}`, content, { Authorization: `Bearer ${encodeURIComponent(location.hash.slice(1))}` });
const tab = crypto.getRandomValues(new Uint32Array(3)).join("-");

let paper = {}; // the last reply about the whole paper
let revisions = {};
let unsent = {};
let late = {}; // edits that the end of the student's time overtook
let isLateKept = false;
let opening = null;
let edits = 0;
let deadline = null;
let sending = Promise.resolve();

const stored = (name) => `codexam ${paper.script} ${name}`;
const isSettled = (name) => !box(name).querySelector(".notice");
const say = (state) => ($("#status").textContent = $("#status").dataset[state] ?? state);

function remember(name, edit) {
  if (edit) unsent[name] = edit;
  const sent = JSON.stringify(unsent[name]);
  if (!edit) delete unsent[name];
  try {
    if (edit) localStorage.setItem(stored(name), sent);
    else if (localStorage.getItem(stored(name)) === sent) localStorage.removeItem(stored(name));
  } catch {} // storage may be off or full; the edit is still in memory
}

function recalled() {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(stored("")));
    const found = keys.map((key) => [key.slice(stored("").length), JSON.parse(localStorage.getItem(key))]);
    return Object.fromEntries(found.filter(([name]) => !name.includes(" "))); // else of a longer ID
  } catch {
    return {};
  }
}

function showLate() {
  if (!$("#late")) return; // an exam's own template may lack it
  const lines = Object.entries(late).map(([name, edit]) =>
    Object.assign(document.createElement("p"), { className: "typed", textContent: `${name}: ${edit.text}` }),
  );
  $("#late").hidden = !lines.length;
  $("#late div").replaceChildren(...lines);
  $("#late span").textContent = $("#late span").dataset[isLateKept ? "kept" : "here"];
}

const hasLateToSend = () => Object.keys(late).length > 0 && !isLateKept;

async function sendLate() {
  for (const [name, edit] of Object.entries(late)) {
    if (!(await ask("late", { script: paper.script, answers: { [name]: edit.text } })).kept) return;
  }
  isLateKept = true;
  showLate();
}

function edited(name) {
  const text = field(box(name)).value.toWellFormed();
  remember(name, { text, base: revisions[name] ?? 0, tab, edit: ++edits });
  say("saving");
  showProgress();
  sendSoon();
}

function showConflict(name, draft) {
  box(name).querySelector(".notice")?.remove();
  const notice = $("#conflict").content.firstElementChild.cloneNode(true);
  notice.querySelector(".typed").textContent = draft.text;
  for (const button of notice.querySelectorAll("button")) {
    button.addEventListener("click", () => {
      if (button.dataset.keep === "theirs") fill(box(name), draft.text);
      revisions[name] = draft.revision;
      notice.remove();
      entries(box(name))[0]?.focus();
      edited(name);
    });
  }
  box(name).append(notice);
}

function showTimes(reply) {
  deadline = reply.seconds === null ? null : performance.now() + 1000 * reply.seconds;
  opening = reply.phase === "waiting" && reply.starts ? performance.now() + 1000 * reply.opens_in : null;
  if (!$("#starts")) return;
  $("#starts").hidden = opening === null;
  $("#starts time").textContent = opening === null ? "" : localTime(reply.starts);
}

const IN_UTC = /\d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC/;
const iso = (time) => time.replace(" UTC", "Z").replace(" ", "T");

function showState(reply) {
  showTimes(reply);
  if ($("#receipt")) {
    $("#receipt").hidden = !reply.receipt;
    $("#receipt").textContent = reply.receipt?.replace(IN_UTC, (time) => localTime(Date.parse(iso(time)) / 1000)) ?? "";
  }
}

async function save() {
  const names = paper.phase === "open" ? Object.keys(unsent).filter(isSettled) : [];
  const batch = Object.fromEntries(names.slice(0, 6).map((name) => [name, unsent[name]]));
  const reply = await ask("save", { script: paper.script, edits: batch });
  if (reply.phase !== paper.phase || reply.script !== paper.script) return load();
  for (const [name, draft] of Object.entries(reply.drafts)) {
    if (reply.stale.includes(name)) showConflict(name, draft);
    else {
      revisions[name] = draft.revision;
      if (unsent[name] === batch[name]) remember(name, null);
      else remember(name, { ...unsent[name], base: draft.revision });
    }
  }
  showPreviews(reply.previews);
  showProgress();
  showTimes(reply);
  if (hasLateToSend()) await sendLate();
  const left = Object.keys(unsent);
  if (paper.phase !== "open") return;
  if (left.some(isSettled)) return save();
  say(left.length ? "conflict" : "saved");
}

// One request at a time, so that replies cannot overtake each other.
function send() {
  const next = () => (paper.phase ? save() : load());
  sending = sending.then(next).catch((error) => {
    say(error instanceof Refused || !Object.keys(unsent).length ? explain(error) : "unsaved");
  });
  return sending;
}
const sendSoon = debounced(send, 500);

async function load() {
  const before = paper.script;
  paper = await ask("paper");
  const pending = { ...recalled(), ...(paper.script === before ? { ...late, ...unsent } : {}) };
  const isLate = ([name, edit]) => paper.phase !== "open" && edit.text !== (paper.drafts[name]?.text ?? "");
  late = Object.fromEntries(Object.entries(pending).filter(isLate));
  isLateKept = false;
  showLate();
  $("#paper").innerHTML = paper.html;
  $("#submit").hidden = paper.phase !== "open";
  [revisions, unsent] = [{}, {}];
  for (const each of boxes()) {
    const name = each.dataset.box;
    const draft = paper.drafts[name] ?? { text: "", revision: 0 };
    const edit = paper.phase === "open" && pending[name];
    revisions[name] = edit ? edit.base : draft.revision;
    if (edit) unsent[name] = edit;
    field(each).readOnly = paper.phase !== "open";
    fill(each, (edit || draft).text);
    field(each).addEventListener("input", () => edited(name));
  }
  showPreviews(paper.previews);
  connectGuide();
  showState(paper);
  say("");
  if (paper.phase === "open") await save();
  if (!hasLateToSend()) return;
  $("#late")?.scrollIntoView();
  await sendLate();
}

$("#submit").addEventListener("click", async () => {
  await send();
  if (Object.keys(unsent).length || paper.phase !== "open") return;
  try {
    const { question } = await ask("review");
    if (question && !confirm(question)) return;
    showState(await ask("submit", { script: paper.script }));
    $("#receipt").focus();
  } catch (error) {
    say(explain(error));
  }
});

let seconds = 0;
setInterval(() => {
  const left = deadline === null ? null : Math.ceil((deadline - performance.now()) / 1000);
  const shown = paper.phase === "open" && left !== null && left >= 0;
  showClock($("#clock"), shown ? left : null);
  // Steady typing is saved every two seconds too; otherwise this only asks what has changed.
  const isOpening = opening !== null && opening <= performance.now();
  const period = Object.keys(unsent).length || (shown && left < 5) ? 2 : 10;
  if (isOpening) opening = null;
  const isDue = ++seconds % period === 0 || isOpening;
  if (isDue && (paper.phase !== "released" || hasLateToSend())) send();
}, 1000);
addEventListener("online", send);
addEventListener("hashchange", () => location.reload());
addEventListener("beforeunload", (event) => Object.keys(unsent).length && event.preventDefault());
send();
