# Short plain-text phrases. An override needs only the entries that it changes.
paper:
  date: Date
  duration: Duration
  name: Name
  student-id: Student ID
  footer: Student << id >>
  page: page
  of: of
  problem: "Problem << number >><% if title %>: << title >><% endif %>"
  points: << points >> point<% if points != "1" %>s<% endif %>
  problem-column: Problem
  points-column: Points
  marks-column: Marks
  total: Total
  solutions: Worked solutions
sheet:
  sheet-help: |
    << title >>: answer sheet
    Type each answer after its colon, as in  3a: x^2 + a^3 x + 1
    A matrix may go on over several lines, a row on each.
    For a word that cannot be decoded, type: fail
