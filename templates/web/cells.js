// Doubtful cells, one keystroke each. The last one sends the box.
const form = document.querySelector("#cells");
const cells = [...form.querySelectorAll("[data-cell]")];
let keyed = "";

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
  if (event.key === "Backspace") keyed = keyed.slice(0, -1);
  else if (/^[0-9x ]$/i.test(event.key)) keyed += event.key.toLowerCase().replace(" ", "_");
  else return;
  event.preventDefault();
  if (keyed.length === cells.length) {
    form.elements.chars.value = keyed;
    keyed = ""; // if the server refuses them, they are keyed again
    form.requestSubmit();
  }
  cells.forEach((cell, index) => (cell.hidden = index !== keyed.length));
});
