// What is wrong with the maths on this page, once all of it is unfolded.
() => {
  document.querySelectorAll(".step").forEach((step) => (step.hidden = false));
  document.querySelectorAll("details").forEach((details) => (details.open = true));
  const faults = new Set();
  const report = (what, element) => faults.add(`${what}: ${element.outerHTML.slice(0, 120)}`);
  const rect = (element) => element.getBoundingClientRect();
  const isWithin = (a, b, slack) =>
    a.left > b.left - slack && a.right < b.right + slack && a.top > b.top - slack && a.bottom < b.bottom + slack;

  // A rule may match maths only if it is meant for maths, or for everything.
  const rules = (list) => [...list].flatMap((rule) => [rule, ...rules(rule.cssRules ?? [])]);
  for (const { selectorText } of [...document.styleSheets].flatMap((sheet) => rules(sheet.cssRules))) {
    if (!selectorText || /^\*$|\b(math|matrix)\b/.test(selectorText)) continue;
    const hit = [...document.querySelectorAll(selectorText)].find((each) => each.closest("math"));
    if (hit) report(`hit by ${selectorText}`, hit);
  }

  for (const leaf of document.querySelectorAll("mi, mn, mo, mtext")) {
    if (/\\[a-zA-Z]/.test(leaf.textContent)) report("left as LaTeX", leaf);
    if (!/[\p{L}\p{N}]/u.test(leaf.textContent)) continue;
    if (!rect(leaf).width || !rect(leaf).height) report("not drawn", leaf);
    if (!isWithin(rect(leaf), rect(leaf.closest("math")), 3)) report("outside its formula", leaf);
  }
  for (const table of document.querySelectorAll("mtable")) {
    const rows = [...table.children].map((row) => [...row.children]);
    rows.forEach((cells, i) =>
      cells.forEach((cell, j) => {
        const [own, left, above] = [cell, cells[j - 1], rows[i - 1]?.[j]].map((each) => each && rect(each));
        if (!isWithin(own, rect(table), 2)) report("outside its matrix", cell);
        if (left && (own.left < left.right - 1 || Math.abs(own.top - left.top) > 1)) report("out of its row", cell);
        if (above && Math.abs(own.left - above.left) > 1) report("out of its column", cell);
      }),
    );
  }
  for (const formula of document.querySelectorAll("math")) {
    const scroller = formula.closest(".display, .wide");
    const right = scroller ? Infinity : document.documentElement.clientWidth;
    const { top, bottom, left } = rect(scroller ?? document.body);
    if (!isWithin(rect(formula), { top, bottom, left, right }, 3)) report("cut off", formula);
  }
  return [...faults].slice(0, 5);
}
