#set page(
  width: << page.width >>mm,
  height: << page.height >>mm,
  margin: (x: << page.margin >>mm, top: << page.margin >>mm, bottom: << page.foot >>mm),
  footer-descent: 8mm,
)
#let text-height = << page.height >>mm - << page.margin + page.foot >>mm

<% include "layout/text.typ" %>

<% include "layout/exam.typ" %>

<% include "layout/boxes.typ" %>
<% for body in bodies %>

<< body >>
<% endfor %>
