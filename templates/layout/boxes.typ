// ---- Options and grids
#let box-label(name, label) = hanging(above: 1.1em, below: 0.7em, sticky: true, layout(area => text(10pt, {
  label
  [ ] + sym.zws
  h(1fr)
  sym.wj
  fit(text(6.5pt, faint, font: "DejaVu Sans Mono", name), area.width)
})))
#let option(letter, last: false, body) = hanging(spacing: 0.85em, sticky: last, {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds") // so that matrices keep apart
  grid(columns: (1.8em, 1fr), [], {
    h(-1.8em)
    box(width: 1.8em, strong(letter))
    body
  })
})

// Widths are shares of the line. A heading comes with the fewest em that it needs.
#let cells(height, width, side, cell, rows: (), columns: ()) = hanging(spacing: 8pt, breakable: false, layout(area => {
  set text(10pt)
  let title(share, edge, (least, body)) = {
    let room = share * area.width - 6pt
    let body = box(width: calc.max(room, least * 10pt), align(edge, body))
    grid.cell(inset: (y: 4pt), align: center + if edge == right { horizon } else { bottom }, fit(body, room))
  }
  let corner = []
  let row(index) = (if rows == () { corner } else { title(side, right, rows.at(index)) }, ..(grid.cell(stroke: 0.5pt, block(height: 9mm)),) * width)
  fit(grid(
    columns: (side * area.width, ..(cell * area.width,) * width),
    ..if columns != () { (corner, ..columns.map(title.with(cell, center))) },
    ..range(height).map(row).join(),
  ), area.width)
}))
