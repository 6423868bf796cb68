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
  bonus-points: << points >> bonus point<% if points != "1" %>s<% endif %>
  problem-column: Problem
  points-column: Points
  marks-column: Marks
  total: Total
  solutions: Worked solutions
  one-letter: The letter of one option
  all-letters: The letters of all that apply, or “none”
sheet:
  sheet-help: |
    << title >>: answer sheet
    Type each answer after its colon, as in  3a: x^2 + a^3 x + 1
    A matrix may go on over several lines, a row on each.
    For a word that cannot be decoded, type: fail
  cross-one: Put an x under one letter
  cross-all: Put an x under each letter that applies
  cross-yes: "yes"
  cross-no: "no"
  cross-none: none
  cross-fail: fail
  spare-cells: spare
  cells-exponents: Write exponents, and x for the element 0.
  handwriting: Your handwriting
  sheet-one-letter: Type the letter of one option.
  sheet-all-letters: Type the letters of all options that apply, with commas between them, or else none.
  sheet-grid: |
    A table of << height >> row<< "s" if height != "1" else "" >> and << width >> column<< "s" if width != "1" else "" >>, without its headings.
    Type a comma between cells, a semicolon between rows, and ? for a cell that you leave empty.
  sheet-rows: "Rows: << headings >>"
  sheet-columns: "Columns: << headings >>"
feedback:
  language: en
  feedback: Marks and feedback
  score: << points >> of << most >>
  total-score: "Total: << points >> of << most >>"
  only-best: Only your best << best >> problems count.
  capped: The total is capped at << cap >>.
  bonus-given: "This includes a bonus of << points >><% if reason %>: << reason >><% else %>.<% endif %>"
  provisional: This total may still change, as a marker has yet to look at some of your answers.
  typed: You typed
  read-as: Read as
  note: Note
  right-answer: A right answer
  first-slip: This is the first step that went wrong.
  worked-solution: Worked solution
  correct: Correct
  carried: Carried
  partial: Partly right
  wrong: Wrong
  blank: No answer
  unreadable: Not understood
  pending: Awaits a marker
  manual: Marked by hand
  void: Voided
  rubric: Marking
  kept: >-
    The marking was changed, and you keep your earlier, higher mark: << points >> of this total
    comes from that.
# Beside a mark, in the feedback and in marks.csv.
marking:
  chain-accept: This follows from your own earlier answer, and is carried.
  chain-reject: This follows from an answer that does not come from your paper, so it is not carried.
  marker-says: "Marker: << reason >>"
  by-rubric: "By the rubric: << points | join(' + ') >>."
  was-retyped: A marker retyped this answer as “<< text >>”.
  answer-changed: "TO CHECK: the answer has changed since a person marked it."
  rubric-changed: "TO CHECK: the rubric has changed since a person marked by it."
  retyped-changed: "TO CHECK: the answer has changed since it was retyped, so the new one counts."
  blanked: "TO CHECK: another submission has the answer “<< text >>” here."
  void-drop: This part was taken out of the marks for everyone.
  void-full: Everyone gets the points for this part.
