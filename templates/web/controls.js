// Options and grids. A box's answer is always the text in its field, which a control only edits.

const EMPTY = "?";
const DIGITS_OR_LETTER = /\d+(,\d+)?|./gsu; // so that a decimal comma separates nothing

// Cut at each separator that stands in no brackets.
function pieces(text, separators) {
  const found = [""];
  let depth = 0;
  for (const letter of text.match(DIGITS_OR_LETTER) ?? []) {
    if ("([{".includes(letter)) depth++;
    if (")]}".includes(letter)) depth--;
    if (depth === 0 && separators.includes(letter)) found.push("");
    else found[found.length - 1] += letter;
  }
  return found.map((piece) => piece.trim());
}

// Brackets keep a cell such as 1, a, 0 from passing for three.
function cellText(input) {
  const text = input.value.trim();
  return pieces(text, ",;").length > 1 ? `(${text})` : text || EMPTY;
}

const inputs = (parent) => [...parent.querySelectorAll("input")];
const rows = (control) => [...control.querySelectorAll("tbody tr")].map(inputs);

const KINDS = {
  options: {
    text: (control) => inputs(control).filter((input) => input.checked).map((input) => input.value).join(", "),
    show(control, text) {
      for (const input of inputs(control)) input.checked = pieces(text, ",").includes(input.value);
    },
  },
  cells: {
    text(control) {
      const cells = rows(control).map((row) => row.map(cellText));
      return cells.flat().every((cell) => cell === EMPTY) ? "" : cells.map((row) => row.join(", ")).join("\n");
    },
    show(control, text) {
      const lines = text.split("\n").map((line) => pieces(line, ","));
      rows(control).forEach((row, down) =>
        row.forEach((input, across) => {
          const cell = lines[down]?.[across] ?? EMPTY;
          input.value = cell === EMPTY ? "" : cell;
        }),
      );
    },
  },
};

// A text that the control would not give back as it is stays in its field, and the control is off.
function follow(control, field) {
  const kind = KINDS[control.dataset.control];
  kind.show(control, field.value.trim());
  const fits = kind.text(control) === field.value.trim();
  if (!fits) kind.show(control, "");
  const isLockedChoice = field.readOnly && kind === KINDS.options;
  control.disabled = !fits || isLockedChoice;
  for (const input of inputs(control)) input.readOnly = field.readOnly;
  field.hidden = fits && document.activeElement !== field;
  control.parentElement.querySelector(".as-text").hidden = fits || field.readOnly;
}

function moveInColumn(control, event) {
  const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  const all = rows(control);
  const down = all.findIndex((row) => row.includes(event.target));
  if (!step || down < 0) return;
  event.preventDefault();
  all[down + step]?.[all[down].indexOf(event.target)].focus();
}

// "None of these" goes with no other option.
function untickRivals(control, ticked) {
  for (const other of inputs(control)) {
    if (other !== ticked && ("alone" in other.dataset || "alone" in ticked.dataset)) other.checked = false;
  }
}

function connect(control, field) {
  const kind = KINDS[control.dataset.control];
  const edited = () => {
    field.value = kind.text(control);
    field.dispatchEvent(new CustomEvent("input", { bubbles: true, detail: control }));
  };
  control.addEventListener("input", (event) => {
    if (event.target.checked) untickRivals(control, event.target);
    edited();
  });
  control.addEventListener("keydown", (event) => moveInColumn(control, event));
  control.querySelector("[data-clear]")?.addEventListener("click", () => {
    kind.show(control, "");
    edited();
  });
  // For an answer that is no table, such as "none", and for one that is pasted.
  control.querySelector("[data-as-text]")?.addEventListener("click", () => {
    field.hidden = false;
    field.focus();
  });
  field.addEventListener("input", (event) => event.detail !== control && follow(control, field));
}

const connected = new WeakSet();

// Makes a box's control, if it has one, show what is in the field.
export function showControl(box) {
  const [control, field] = [box.querySelector(".control"), box.querySelector("textarea")];
  if (!control) return;
  if (!connected.has(control)) connect(control, field);
  connected.add(control);
  follow(control, field);
}
