<# What a paper for scanning needs. Each box has a link, by which its place is found. #>
<% macro definitions() %>
#let anchor(number) = box(place(link("cx:" + str(number), box(width: 1mm, height: 1mm))))
#let comb(number, width, height, cells, captions) = block(above: 3pt, below: 0pt, width: width * 1mm, height: height * 1mm, {
  place(link("cx:" + str(number), box(width: 1mm, height: 1mm)))
  for (x, y) in cells { place(dx: x * 1mm, dy: y * 1mm, rect(width: 8mm, height: 9mm, stroke: 0.25mm)) }
  for (x, y, size, body) in captions {
    place(dx: (x - 20) * 1mm, dy: (y - 5) * 1mm, box(width: 40mm, height: 5mm, align(center + bottom, text(size, body))))
  }
})
#let comb-box(share, name, label, under) = box(
  width: share * (100% + 6pt) - 6pt - 0.1pt,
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
<% endmacro %>
<% macro anchor(box) %><% if box.anchor %>#anchor(<< box.anchor >>);<% endif %><% endmacro %>
<% macro comb_box(box, label) %>
comb-box(<< box.width >>, << box.name|plain >>, << label >>, {
<% if box.convention and not box.options %>
  convention[<< box.convention|line >>]
<% endif %>
  comb(
    << box.anchor >>, << box.comb.width >>, << box.comb.height >>,
    (<% for x, y in box.comb.cells %>(<< x >>, << y >>), <% endfor %>),
    (<% for each in box.comb.captions %>(<< each.x >>, << each.y|round(2) >>, << 11 if each.is_large else 9 >>pt, [<< each.text|line >>]), <% endfor %>),
  )
})<% endmacro %>
