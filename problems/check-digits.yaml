# ISBN-10 and EAN-13: a check digit of each, a smudged digit, and the swaps that EAN misses.
title: ISBN and EAN
let:
  book: '[random_integer(0, 9) for i in range(9)]'
  book_sum: sum(i * digit for i, digit in enumerate(book, start=1))
  other: '[random_integer(0, 9) for i in range(9)]'
  isbn: other + [sum(i * digit for i, digit in enumerate(other, start=1)) % 11]
  place: random_integer(2, 9)
  known: sum(i * digit for i, digit in enumerate(isbn, start=1) if i != place)
  ean: '[random_integer(0, 9) for i in range(12)]'
  odd: sum(ean[i] for i in range(0, 12, 2))
  even: sum(ean[i] for i in range(1, 12, 2))
require:
  - book_sum % 11 < 10
  - isbn[9] < 10
  - any(abs(ean[i] - ean[i + 1]) == 5 for i in range(11))
text: |
  The digits $x_1, \dots, x_{10}$ of an ISBN satisfy $\sum_i i x_i \equiv 0 \pmod{11}$.
  Those of an EAN satisfy $x_1 + 3x_2 + x_3 + 3x_4 + \dots + 3x_{12} + x_{13} \equiv 0 \pmod{10}$.
parts:
  - ask: own
    points: 2
    text: An ISBN starts with $\mathtt{<% for digit in book %><< digit >><% endfor %>}$. Find its last digit.
    answers:
      last: {label: '$x_{10}$', value: book_sum % 11}
    solution: |
      Since $10 \equiv -1 \pmod{11}$, the rule says that $x_{10} \equiv \sum_{i=1}^{9} i x_i$. That sum is
      $$<% for i, digit in enumerate(book, start=1) %><< " + " if i > 1 else "" >><< i >> \cdot << digit >><% endfor %> = << book_sum >> = << book_sum // 11 >> \cdot 11 + << last >>.$$
  - ask: own
    points: 3
    text: |
      In the ISBN $\mathtt{<% for i, digit in enumerate(isbn, start=1) %><< "?" if i == place else digit >><% endfor %>}$, one digit is smudged. Find it.
    answers:
      smudged: {label: '$x_{<< place >>}$', value: 'isbn[place - 1]'}
    solution: |
      The other digits give $\sum i x_i = << known >> \equiv << known % 11 >> \pmod{11}$.
      So $<< place >>x_{<< place >>} \equiv << -known % 11 >>$.
      <% for inverse in [i for i in range(11) if i * place % 11 == 1] %>
      As $<< inverse >> \cdot << place >> \equiv 1$, multiply by << inverse >>: $x_{<< place >>} \equiv << inverse * (-known % 11) >> \pmod{11}$.
      <% endfor %>
  - ask: own
    points: 4
    text: |
      An EAN starts with $\mathtt{<% for digit in ean %><< digit >><% endfor %>}$. Find its last digit.
      For which $i \le 11$ would a swap of two different digits $x_i$ and $x_{i+1}$ go unnoticed?
    answers:
      check: {label: '$x_{13}$', value: -(odd + 3 * even) % 10}
      swaps:
        label: All such $i$
        value: '{i + 1 for i in range(11) if abs(ean[i] - ean[i + 1]) == 5}'
    solution: |
      The digits in odd places add up to << odd >>, and those in even places to << even >>.
      So $x_{13}$ has to make $<< odd >> + 3 \cdot << even >> = << odd + 3 * even >>$ up to a multiple of 10.

      A swap of neighbours changes the sum by $\pm 2(x_i - x_{i+1})$. That is a multiple of 10 exactly when the two digits differ by 5.
      <% for i in swaps %>
      So it is for $x_{<< i >>} = << ean[i - 1] >>$ and $x_{<< i + 1 >>} = << ean[i] >>$.
      <% endfor %>
