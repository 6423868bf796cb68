<% import "layout/combs.typ" as combs %>
<% macro statement(part) %>
<% set is_led = part.boxes and not part.space and (part.boxes[0].options or part.boxes[0].grid) %>
#statement(<< ("(%s)" % part.label if part.label.isalnum() else part.label)|plain >>, << part.points|plain >>, sticky: << "true" if part.solution or is_led else "false" >>)[
#let leader(body) = body // no block, as the label has to stand in the first paragraph
<< part.statement|markdown >>
<% if part.remarks %>
#remarks[
<< part.remarks|markdown >>
]
<% endif %>
]
<% if part.space > 0 %>
#working-space(<< part.space >>)
<% endif %>
<% endmacro %>
<% macro headings(texts) %>(<% for text in texts %>(<< text|heading_width >>, [<< text|line >>]), <% endfor %>)<% endmacro %>
<% macro label(box, name) %>
#box-label(<< name|plain >>)[<< combs.anchor(box) if name else "" >><< box.label|line >>]
<% if box.convention %>
#hanging(above: 5pt, below: 0.7em, sticky: true, convention[<< box.convention|line >>])
<% endif %>
<% endmacro %>
<% macro cells(box) %>
<< label(box, box.name) ->>
<% for piece in box.grid|grid_pieces(box.width) %>
#cells(<< piece.grid.height >>, << piece.grid.width >>, << piece.side >>, << piece.cell >>, rows: << headings(piece.grid.rows) >>, columns: << headings(piece.grid.columns) >>)
<% endfor %>
<% endmacro %>
<% macro options(box) %>
<< label(box, "") ->>
<% for letter, text in box.lettered %>
#option("<< letter >>", last: << loop.last|lower >>)[<< text|line >>]
<% endfor %>
<% set words = document.option_words[box.takes_several|int]|plain %>
<% if box.comb %>
#answers(<< combs.comb_box(box, words) >>)
<% else %>
#answers(answer-box(0.5, 1, << box.name|plain >>, << "anchor(%d) + " % box.anchor if box.anchor else "" >><< words >>))
<% endif %>
<% endmacro %>
<% macro answers(row) %>
<% if row[0].options %>
<< options(row[0]) ->>
<% elif row[0].grid %>
<< cells(row[0]) ->>
<% elif row[0].comb %>
#answers(<% for box in row %><< combs.comb_box(box, "[" ~ box.label|line ~ "]") >>, <% endfor %>)
<% elif row|selectattr("convention")|list %>
#answers-with-conventions(
<% for box in row %>
  ((<< box.width >>, << box.lines >>, << box.name|plain >>, [<< combs.anchor(box) >><< box.label|line >>]), [<< box.convention|line >>]),
<% endfor %>
)
<% else %>
#answers(
<% for box in row %>
  answer-box(<< box.width >>, << box.lines >>, << box.name|plain >>)[<< combs.anchor(box) >><< box.label|line >>],
<% endfor %>
)
<% endif %>
<% endmacro %>
<% if document.is_for_scanning and document.cover %>
<< combs.definitions() ->>
<% endif %>
#exam(<< document.footer|plain >>, (<< document.page_words|map("plain")|join(", ") >>))[
#<< "cover-title" if document.cover else "running-title" >>(<< document.title|plain >>, << document.subtitle|plain >>)
#details(
<% for label, value in document.details %>
  (<< label|plain >>, << value|plain >>),
<% endfor %>
)
<% if document.cover %>

<< document.cover.instructions|markdown >>

<% if document.cover.marks %>
<% set marks = document.cover.marks[1:] %>
#marks-tables(
  (<< document.cover.marks[0]|map("plain")|join(", ") >>),
<% for column in marks|slice((marks|length + 11) // 12 or 1) %>
  (
<% for row in column %>
    (<< row|map("plain")|join(", ") >>),
<% endfor %>
  ),
<% endfor %>
)
<% endif %>
<% if document.information %>
#pagebreak(weak: true)

<< document.information|markdown >>

<% endif %>
<% if document.problems %>
#pagebreak(weak: true)
<% endif %>
<% endif %>
<% for problem in document.problems %>

#problem(<< problem.heading|plain >>, << problem.points|plain >>)
<% if problem.statement %>
#lead(<< problem.statement|lines >>)[
<< problem.statement|markdown >>
]
<% endif %>
<% for part in problem.parts %>

<% set rows = part.boxes|box_rows %>
<% if rows %>
<# Options and grids may be of any height, so they count as a page, and are measured. #>
<% set first = 25 if rows[0][0].options or rows[0][0].grid or rows[0][0].comb else rows[0][0].lines %>
#opening(<< part.statement|lines + part.remarks|lines + 2 * (part.space + first + 2) >>)[
<< statement(part) >><< answers(rows[0]) >>]
<% for row in rows[1:] %>
<< answers(row) >>
<%- endfor %>
<% else %>
<< statement(part) >>
<%- endif %>
<% if part.solution %>
#solution[
<< part.solution|run_in|markdown >>
]
<% endif %>
<% endfor %>
<% endfor %>
<% if document.information and not document.cover %>

#v(1em)
<< document.information|markdown >>
<% endif %>

#metadata(none) <end>
]
