// ---- Text
#set text(font: "New Computer Modern", size: 11pt, hyphenate: false)
#set par(leading: 0.56em, spacing: 1em)
#set list(indent: 0.7em, body-indent: 0.5em, spacing: 0.85em, marker: [•])
#set enum(indent: 0.4em, body-indent: 0.5em, spacing: 0.85em)
#show raw: set text(size: 1.05em)
#let faint = luma(42%)

#let leader = block.with(sticky: true)
#let topic(body) = block(sticky: true, above: 1.8em, text(12pt, strong(body)))
#let step(body) = block(sticky: true, above: 1.4em, below: 0.85em, strong(body))

// The body, scaled down to that width and to the height of a page.
#let fit(body, width) = {
  let size = measure(body)
  let factor = calc.min(1, width / (size.width + 0.01pt), 0.85 * text-height / (size.height + 0.01pt))
  let body = box(width: size.width + 0.01pt, body)
  if factor < 1 { box(scale(factor * 100%, reflow: true, body)) } else { body }
}
#let shrunk(body) = context {
  if measure(body).width < 12em.to-absolute() { body } else { box(layout(area => fit(body, area.width))) }
}
// Indented as far as there is room.
#let indent(width, area) = calc.max(0pt, calc.min(2em.to-absolute(), area.width - width))

// ---- Formulas
#set math.mat(column-gap: 0.9em, row-gap: 0.35em)
#show math.equation.where(block: true): set align(left)
#let boxed(body) = box(stroke: 0.4pt, inset: (x: 3pt), outset: (y: 3pt), $body$)
// A place to break a line, between two pieces of a formula.
#let gap(width) = if width == 0em { sym.zws } else { h(width, weak: true) }
#let formula(body) = block(inset: (left: 2em), body)
#let long-formula(body) = block(inset: (left: 2em), {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  par(hanging-indent: 1.5em, leading: 0.45em, body)
})
#let fitted(body) = block(breakable: false, layout(area => {
  pad(left: indent(measure(body).width, area), fit(body, area.width))
}))
#let drawing(body) = fitted(body)

// Calls `show-it` with whether the body is taller than that share of a page. Measuring sets the body
// twice, so it is left for one that may have more than 50 `lines` to the page.
#let by-height(share, lines, body, inset: 0pt, show-it) = if lines < 50 * share { show-it(false) } else {
  layout(area => show-it(measure(body, width: area.width - inset).height > share * text-height))
}
#let result(lines, body) = block(above: 0.9em, by-height(0.3, lines, body, inset: 12pt, tall => {
  block(fill: luma(93%), inset: (x: 6pt, y: 8pt), width: 100%, breakable: tall, body)
}))

// ---- Tables. One that is too wide gets smaller type, and so can still break over pages.
// A column is given as its width, or as the numbers of the rows that may be its widest.
// Any other named argument, such as the height of the `rows`, goes on to `table`.
#let rows(columns, aligns, gap: 1em, long: false, header: (), ..cells) = block(layout(area => {
  let all = header + cells.pos()
  let natural(column, row) = measure(all.at(row * columns.len() + column)).width / text.size * 1em
  let widths = columns.enumerate().map(((column, given)) => {
    gap + if type(given) == array { calc.max(..given.map(natural.with(column))) + 0.001em } else { given }
  })
  let width = widths.sum().to-absolute()
  set text(size: calc.min(1, 0.995 * area.width / width) * 1em)
  pad(left: indent(width + 1pt, area), block(breakable: long, stroke: (y: 0.8pt), inset: (y: 0.15em), table(
    columns: widths,
    align: aligns,
    stroke: none,
    inset: columns.zip(aligns).map(((given, side)) => {
      // The side that a cell does not keep to is left open, lest one a hair wider should wrap.
      let margin(edge) = if type(given) == array and side != edge { 0pt } else { gap / 2 }
      (left: margin(left), right: margin(right), y: 0.36em)
    }),
    ..if header != () { (table.header(..header, table.hline(stroke: 0.4pt)),) },
    ..cells,
  )))
}))
