# What students read in the browser. Override these in templates/words.yaml.
web:
  practice: Practise coding theory
  pick-topic: Pick a topic, and get a fresh problem each time.
  use-your-link: To sit this exam, open the personal link that you were sent.
  solved: Solved
  kept-in-browser: Your answers, and what you have solved, are kept in this browser alone.
  forget: Forget them
  all-topics: All topics
  link-reproduces: This page’s address leads back to the same problem.
  typing-hint: Type as you would write, such as 1 + a^3 x or 1011; 0101. Each box shows how it is read.
  shown-as: "With its formulas typeset:"
  gives-up: “cannot be decoded”
  choose-one: Choose one.
  choose-all: Choose all that apply.
  none-of-these: None of these
  type-as-text: Type the answer as text
  clear-choice: Clear the choice
  cell: Row << row >>, column << column >>
  kept-as-text: This text is the answer. Delete it to use the fields above instead.
  check: Check
  another: Another
  first-step: Show the first step of the solution
  next-step: Show the next step
  compare-yourself: Compare with the solution
  needs-script: This page needs JavaScript.
  phase-waiting: The exam has not started. This page opens by itself when it does.
  phase-closed: The exam is closed. All that was saved has been handed in.
  phase-absent: >-
    The exam is closed, and nothing has been handed in for you. If you are to sit it later, this page
    opens by itself when your time starts.
  starts-at: It starts at
  not-sent: This text did not reach the server before your time ended, so it is not part of what you handed in.
  not-sent-kept: The staff now have a copy, and decide whether it counts. Tell them what happened.
  not-sent-here: It is only in this browser. Copy it, and tell the staff what happened.
  saving: Saving…
  saved: All answers saved
  unsaved: Not saved yet. Keep this page open; it keeps trying.
  settle-conflict: "Not saved: a box was changed in another window."
  newer-elsewhere: "Another window has saved this in the box:"
  use-saved: Use that
  keep-mine: Keep what I typed here
  problems: Problems
  answered: answered
  has-unreadable: with an answer that cannot be read
  field-table: Field table
  guide-hint: Esc goes from a box to the bar of problems, and back. In a written answer, $a^2$ is typeset.
  time-left: Time left
  hours: h
  minutes: min
  seconds: s
  hand-in: Hand in
  boxes-unreadable: "These answers cannot be read: << boxes >>."
  boxes-blank: "These boxes are blank: << boxes >>."
  hand-in-anyway: Hand in anyway?
  receipt: >-
    Handed in at << time >>, with << count >> box<< "" if count == "1" else "es" >> filled in. Your
    receipt is << code >>. Changes that you save before the exam closes still count.
  to-start: To the start page
  offline: No connection to the server.
  not-found: There is no such page.
  unknown-link: This link is not valid. Check that all of it was copied.
  not-open: The exam is not open.
  problem-changed: This problem has been changed since you opened it. Reload this page.
  paper-replaced: Your paper has been replaced. Reload this page.
  malformed: The server did not understand this request.
  too-large: This is too long to send.
  too-fast: Too many requests. Wait a moment.
  staff-only: Sign in again, with the secret that the server printed.
  wrong-secret: That is not the secret.
  server-fault: Something went wrong on the server.
