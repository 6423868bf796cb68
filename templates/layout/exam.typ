// ---- A document. The footer's text is no part of the page's style: Typst would then reuse
// nothing of another student's layout.
#let exam(footer, words, body) = page(
  footer: context {
    set text(9pt)
    let name = query(<footer>).first().value
    let (current, total) = (here().page(), locate(<end>).page())
    grid(
      columns: (78%, 1fr),
      align: (left + bottom, right + bottom),
      layout(area => fit(name, area.width)), [#words.first() #current #words.last() #total],
    )
  },
  [#metadata(footer) <footer>] + body,
)

// ---- The head of a document
#let hairline = line(length: 100%, stroke: 0.4pt + faint)
#let cover-title(title, subtitle) = {
  v(8mm)
  align(center, par(text(17pt, strong(title))) + par(text(12pt, subtitle)))
  v(3mm)
  hairline
}
#let running-title(title, subtitle) = par(text(14pt, strong(title))) + par(subtitle)
#let writing-line = box(width: 65%, height: 8mm, stroke: (bottom: 0.4pt))
#let details(..pairs) = {
  let cells = pairs.pos().map(((label, value)) => if value == "" {
    (grid.cell(align: bottom, strong(label)), writing-line)
  } else { (strong(label), value) })
  if cells != () {
    block(above: 1.2em, layout(area => {
      let widest = calc.max(..pairs.pos().map(((label, _)) => measure(strong(label)).width))
      let labels = calc.min(widest + 0.01pt, 0.4 * area.width)
      grid(columns: (labels, 1fr), column-gutter: 1.2em, row-gutter: 0.75em, ..cells.flatten())
    }))
  }
  block(above: 5mm, below: 6mm, hairline)
}
#let marks-tables(header, ..columns) = block(above: 9mm, width: 100%, breakable: false, {
  let columns = columns.pos()
  if columns.last() != () { columns.last().last() = columns.last().last().map(strong) }
  let tables = columns.map(rows => table(
    columns: 3,
    align: (left, center, center),
    stroke: 0.4pt,
    inset: (x, _) => (x: if x == 2 { 1.5em } else { 1em }, y: 0.58em),
    ..header.map(strong),
    ..rows.flatten(),
  ))
  let body = grid(columns: tables.len(), gutter: 1em, align: top, ..tables)
  layout(area => align(center, fit(body, area.width)))
})

// ---- Problems and parts
#let problem(heading, points) = block(sticky: true, breakable: false, above: 2.4em, below: 0.9em, {
  grid(columns: (1fr, auto), column-gutter: 1em, text(12pt, strong(heading)), points)
  block(above: 6pt, hairline)
})
// A problem's own statement, which stays with the first part if it is short.
#let lead(lines, body) = context {
  let is-short = lines < 18 or measure(body, width: 166mm).height < 0.2 * text-height
  block(sticky: is-short, width: 100%, body)
}
#let hanging(body, ..options) = block(inset: (left: 2.2em), width: 100%, ..options, body)
// The label and the points hang from the first line, and so cannot be left behind on a page.
#let statement(label, points, body, sticky: false) = block(sticky: sticky, above: 1.5em, layout(area => {
  let points = text(10pt, points)
  let room = measure(points).width
  block(width: 100%, inset: (left: 2.2em, right: room + 1.2em), {
    h(-2.2em)
    box(width: 2.2em, fit(label, 2em.to-absolute()))
    box(width: 0pt, move(dx: area.width - 2.2em - room, box(width: room + 0.01pt, points)))
    h(0pt, weak: true)
    body
  })
}))
#let remarks(body) = block(above: 0.8em, {
  set text(9pt)
  set par(spacing: 0.7em)
  body
})
#let solution(body) = block(width: 100%, above: 0.9em, {
  set text(10pt)
  block(sticky: true, line(length: 100%, stroke: (paint: faint, thickness: 0.8pt, dash: (0.8pt, 4pt))))
  body
})
// A statement with its working space and first boxes, on one page if they fit one.
#let opening(lines, body) = block(above: 1.5em, by-height(0.8, lines, body, tall => {
  block(breakable: tall, body)
}))

// ---- Room to write, in lines of 8 mm
#let working-space(lines) = for _ in range(lines) { block(height: 8mm, spacing: 0pt, breakable: false) }
#let convention(body) = block(above: 5pt, text(8pt, body))
#let answer-box(share, lines, name, label, under: none) = box(
  width: share * (100% + 6pt) - 6pt - 0.1pt,
  height: lines * 8mm + 7mm,
  stroke: 0.5pt,
  inset: (x: 4.5pt, y: 6pt),
  layout(area => text(10pt, {
    label
    [ ] + sym.zws
    h(1fr)
    sym.wj
    fit(text(6.5pt, faint, font: "DejaVu Sans Mono", name), area.width)
    under
  })),
)
#let answers(..boxes) = hanging(above: 8pt, below: 8pt, breakable: false, boxes.pos().join(h(6pt)))
// Conventions take no room from the writing: a row of boxes grows by the tallest of them.
#let answers-with-conventions(..boxes) = answers(layout(area => {
  let height(((share, ..), body)) = measure(convention(body), width: share * (area.width + 6pt) - 15.1pt).height
  let extra = (calc.max(..boxes.pos().map(height)) + 4pt) / 8mm
  let drawn(((share, lines, name, label), body)) = answer-box(share, lines + extra, name, label, under: convention(body))
  boxes.pos().map(drawn).join(h(6pt))
}))
