# The notes beside a mark, in plain text. An override needs only the entries that it changes.
# Notes that belong to one question are at the end of its template, and can be overridden here too.

# A spec's `credit` can give a share of the points for each of these.
diagnoses:
  error-added: The error was added to the received word; it has to be subtracted.
  not-a-codeword: This is not a codeword.
  not-expanded: This is the right polynomial, but it was to be multiplied out.
  not-linear-factors: This is the right polynomial, but it was to be written in linear factors.
  not-standard: This matrix belongs to the right code, but it is not in standard form.
  not-the-nearest: This is a codeword, but not the one nearest to the received word.
  other-locator-form: This is the locator in its other form, with the coefficients reversed.
  other-matrix: This is a generator matrix where a check matrix was asked, or the reverse.
  redundancy-given: This is n − k, the number of check symbols.
  roots-with-wrong-sign: The factor for a root r is x − r, not x + r.
  scaled-locator: This has the right roots, but it is a multiple of the locator as the paper defines it.
  transposed: This is the transpose of a right answer; see the conventions on the paper.
  word-reversed: This is the right word, but written from the other end.
  wrong-first-root: These roots start at another power than the one on the paper.

judging:
  absent: Nothing was handed in.
  against-own: Compared with what follows from your own << boxes | join(" and ") >>.
  all-ticked: Choosing every option earns nothing.
  answered-twice: This box is answered more than once, in different ways.
  can-go-on: The decoding does not fail here.
  cannot-go-on: There is no such value, since the decoding fails before this step.
  carried: Follows correctly from your own << boxes | join(" and ") >>.
  dependent-rows: The << "columns" if columns else "rows" >> are not linearly independent.
  entries: >-
    <% if expected == 1 %>The one entry is << "right" if right else "wrong" >><%
    else %><< right >> of the << expected >> entries << "is" if right == 1 else "are" >> right<%
    endif %><% if surplus %>, less << surplus >> for giving too many<% endif %>.
  failure-implied: Counted as "cannot be decoded", which another box of this part says.
  failure-unfounded: >-
    "Cannot be decoded" follows from your own << boxes | join(" and ") >>, but it is carried only
    if you give the locator or the second syndrome that shows it.
  grader-fault: The program could not mark this answer, so a person has to (<< error >>).
  matrix-rank: This matrix has rank << found >>, and it needs rank << expected >>.
  matrix-width: This matrix is for words of length << found >>, not << expected >>.
  not-this-paper: This does not come from the numbers on your paper, so nothing is carried.
  outside-tolerance: This is rounded too far; give more digits.
  row-outside: >-
    << "Column" if columns else "Row" >> << row >> is not << "a codeword" if side == "generator"
    else "orthogonal to every codeword" >>.
  trivial: >-
    This follows from your own << boxes | join(" and ") >>, but that slip leaves next to no work,
    so nothing is carried.
  unrelated: >-
    This follows from your own << boxes | join(" and ") >>, but that is too far from the right
    answer to count as a slip, so nothing is carried.
  unrelated-pending: >-
    This follows from your own << boxes | join(" and ") >>, but that is too far from the right
    answer to count as a slip. A marker decides whether it is carried.
  word-length: This word has << found >> symbol<< "s" if found != 1 else "" >>, and << expected >> are needed.

reading:
  arguments: '"<< function >>" does not take << found >> argument<< "s" if found != 1 else "" >>.'
  comma-unclear: The comma in "<< text >>" could mark decimals or thousands. Use a point, or leave it out.
  degree: The degree is more than << limit >>.
  division-by-zero: This divides by zero.
  empty-entry: Entry << number >> is empty.
  gaps-unclear: This response does not split into one answer for each of its boxes.
  contradicted: '"<< text >>" does not agree with the rest of the answer.'
  other-quantity: '"<< text >>" is not what this box asks for.'
  unknown-label: It is not clear what "<< text >>" says about the value after it.
  hedged: '"<< text >>" is not one definite answer.'
  in-entry: See entry << number >>, "<< text >>".
  in-row: See row << number >>, "<< text >>".
  index-missing: The entry with the index << index >> is missing.
  index-repeated: The index << index >> is given twice.
  indexed-coefficients: These may not be all the coefficients. Type the polynomial itself.
  indexed-monomials: These indices could name the variables, or count the places in the message.
  indexed-word: These indices could count from either end of the word.
  labels-unclear: These labels are not in order, so it is not clear which entry comes first.
  length: This has << found >> symbol<< "s" if found != 1 else "" >>, and << expected >> are needed.
  letter-in-number: A number is needed, and this has the letter "<< letter >>".
  log-base: The base of this logarithm is not clear; type log2 or ln.
  moodle-cut: >-
    This response lacks some of its boxes. Moodle's download drops what follows a less-than sign,
    so more may have been typed here.
  no-primitive: The letter "<< letter >>" names a primitive element, and this answer is binary.
  no-real-value: A root, logarithm, factorial or binomial here has no value.
  no-such-option: '"<< text >>" is not among the letters A to << last >>.'
  no-variant: This response has no code of a variant of this exam, so the question is not known.
  not-a-symbol: '"<< text >>" is not an element of GF(<< order >>) in this paper''s notation.'
  not-an-element: '"<< text >>" is not a single field element.'
  not-in-field: Factorials, binomials and rounding have no meaning here.
  not-monomials: '"<< text >>" is not among the monomials whose coefficients are asked.'
  not-reduced: What stands before "mod" still has to be reduced.
  not-whole: A whole number is needed<% if text %>, and "<< text >>" is none<% endif %>.
  not-yes-or-no: This is neither a clear yes nor a clear no.
  one-choice: Only one option may be chosen.
  open-argument: It is not clear what "<< function >>" applies to; put that in brackets.
  open-divisor: It is not clear where the divisor after "/" ends; put it in brackets.
  other-letter: The letter "<< letter >>" has no meaning here; use only << letters | join(", ") >>.
  other-points: The values have to be given at each point of the code, once.
  other-positions: The values are labelled << found | join(", ") >>, and those are not the error positions.
  outside-subfield: A symbol is not in GF(<< order >>).
  own-order: '"<< text >>" names an order of its own, which may not be the paper''s.'
  polynomial-division: This divides by a polynomial; the result of the division is needed.
  ragged: Row << row >> has << found >> entries, and row 1 has << expected >>.
  sides-differ: >-
    <% if count > 2 %>Value << number >> in this chain of equalities differs from the last<%
    else %>The sides of this equation are not equal<% endif %>.
  spreadsheet-damage: A spreadsheet has replaced what was typed here.
  scan-doubt: A person has to check how these cells were read.
  scan-gap: These cells do not make one answer, so a person has to read them.
  scan-beside: Something is written beside the cells, so a person has to read this box.
  scan-open: This box has no cells, so a person has to read it.
  scan-missing: The page with this box is missing from the scans.
  scan-incomplete: A page that has no box is missing from the scans, so a person has to check this script.
  scan-faint: No cell of this page shows writing, but pencil can vanish in a black-and-white scan. A person has to look at the paper.
  scan-differs: Two scans of this page were read differently, so a person has to read it.
  spreadsheet-date: A spreadsheet has turned what was typed here into a date.
  spreadsheet-digits: A spreadsheet keeps only 15 digits of a number, and seems to have cut this one.
  spreadsheet-error: A spreadsheet took this for a formula, and put an error value in its place.
  spreadsheet-number: A spreadsheet has stored this as a number, so it may differ from what was typed.
  spreadsheet-scientific: A spreadsheet has rounded this to scientific notation.
  spreadsheet-zeros: This has too few digits; a spreadsheet may have dropped its leading zeros.
  subscripts: In "<< text >>", a number after a letter could be an index or an exponent.
  table-unclear: It is not clear which of these numbers are weights, and which are counts.
  too-deep: Brackets are nested more than << limit >> deep.
  too-large: A number here is too large.
  too-long: This is longer than << limit >> characters.
  too-many-sides: This chain of equalities has more than << limit >> sides.
  too-much-work: This is too large to read or to multiply out.
  too-rough: This is rounded too far; give the fraction, or at least << digits >> digits.
  two-answers: At "<< text >>", this seems to give more than one answer.
  two-variants: Two variants of this problem are answered in one attempt.
  two-variables: This has two unknown letters, "<< first >>" and "<< second >>".
  unbraced-exponent: >-
    In LaTeX, << base >>^<< exponent >> raises only the first digit; type << base >>^{<< exponent >>}.
  unexpected: >-
    Did not expect "<< found >>" <% if before %>after "<< before >>"<% else %>at the start<% endif %>.
  unfinished: Something is missing after "<< text >>", perhaps a closing bracket.
  unknown-letter: The letter "<< letter >>" has no meaning here.
  word-degree: A word of length << length >> has no term of degree << degree >>.

# `sample` is in the box's field and the paper's letters.
examples:
  example-choice: Type the letter of one option.
  example-choices: Type the letters of your options, with commas between them, or none.
  example-divisor: "Type the gcd like this: << sample >>"
  example-element: "Type an element like this: << sample >>"
  example-elements: "Type a list like this: << sample >>"
  example-enumerator: "Type the enumerator like this: << sample >>; or the list: 1, 0, 3, 0"
  example-factors: "Type a product like this: << sample >>"
  example-leaders: "Type each leader with its syndrome, like this: << sample >>"
  example-letters: "Type a formula like this: << sample >>"
  example-list: Type the entries in order, with commas between them.
  example-matrix: "Type a matrix row by row, like this: << sample >>"
  example-multipliers: "Type both multipliers, like this: << sample >>"
  example-number: "Type a number like this: 16, or 2^4"
  example-polynomial: "Type a polynomial like this: << sample >>"
  example-positions: "Type a list like this: 1, 5"
  example-powers: "Type a row for each power, and start like this: << sample >>"
  example-real: "Type a number like this: 0.0123, or 1.23e-2, or log2(5)"
  example-rows: "Type the words row by row, like this: << sample >>"
  example-set: Type the members, with commas between them.
  example-table: Type the table row by row, with commas between the entries and ";" between the rows.
  example-truth: Type yes or no.
  example-word: "Type every symbol of the word, like this: << sample >>"
  example-words: "Type the words one after another, like this: << sample >>"
