#set page(
  paper: "<< "us-letter" if paper == "letter" else "a4" >>",
  margin: (x: 22mm, top: 22mm, bottom: 26mm),
  footer-descent: 8mm,
)
#let text-height = << "279.4mm" if paper == "letter" else "297mm" >> - 48mm

<% include "layout/text.typ" %>

<% include "layout/exam.typ" %>
<% for body in bodies %>

<< body >>
<% endfor %>
