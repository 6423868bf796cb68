<% macro statement(part) %>
#statement(<< ("(%s)" % part.label if part.label.isalnum() else part.label)|plain >>, << part.points|plain >>, sticky: << "true" if part.solution else "false" >>)[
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
<% macro answers(row) %>
#answers(
<% for box in row %>
  answer-box(<< box.width >>, << box.lines >>, << box.name|plain >>)[<< box.label|line >>],
<% endfor %>
)
<% endmacro %>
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
#opening(<< part.statement|lines + part.remarks|lines + 2 * (part.space + rows[0][0].lines + 2) >>)[
<< statement(part) >><< answers(rows[0]) >>]
<% for row in rows[1:] %>
<< answers(row) >>
<%- endfor %>
<% else %>
<< statement(part) >>
<%- endif %>
<% if part.solution %>
#solution[
<< part.solution|markdown >>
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
