# The parameters of a Hadamard code, and decoding by correlation with a matrix of order 8.
title: Hadamard codes
let:
  n: 4 * random_integer(3, 16)
  shuffled: random_sample(words(3), 8)
  rows: '[word([dot(u, v) for v in words(3)]) for u in shuffled]'
  signs: '[[1 - 2 * int(bit) for bit in row] for row in rows]'
  sent: random_choice(rows) + random_choice([word("00000000"), word("11111111")])
  r: sent + random_word(8, weight=1)
text: |
  A Hadamard matrix $H$ of order $n$ has the entries $\pm 1$, and $HH^{\mathsf{T}} = nI$.
  Its code consists of the rows of $H$ and of $-H$, with 0 written for $1$, and 1 for $-1$.
parts:
  - ask: own
    points: 3
    text: For the order << n >>, find the number $M$ of codewords, the minimum distance $d$, and how many errors $t$ are always corrected.
    answers:
      M: 2 * n
      d: n // 2
      t: (d - 1) // 2
    solution: |
      The rows of $H$ and $-H$ are $2n$ different words.
      Two rows of $H$ are orthogonal, so they differ in exactly half of the places, and so does one with the negative of the other.
      A row and its own negative differ everywhere. So $d = n/2$, and $t = \lfloor (d - 1)/2 \rfloor$.
  - ask: own
    points: 5
    text: |
      The word $r = << r >>$ is received in the code of
      $$H = << signs >>.$$
      Write $r$ with $\pm 1$, and find its dot product with each row. Then decode $r$.
    answers:
      products:
        label: The eight dot products
        value: '[8 - 2 * distance(r, row) for row in rows]'
        weight: 3
      codeword:
        label: Codeword, in bits
        value: 'max(zip(products, rows), key=lambda pair: abs(pair[0]))[1]
          + word([int(max(products, key=abs) < 0)] * 8)'
        weight: 2
    solution: |
      With $\pm 1$, the word is $(<< [1 - 2 * int(bit) for bit in r] >>)$.
      A dot product counts the places that agree, minus those that differ: it is $8 - 2j$ at the distance $j$.
      So the product that is largest in size shows the nearest codeword.
      <% for i, product in enumerate(products, start=1) %>
      <% if abs(product) == 6 %>
      That is the $<< product >>$ of row << i >>, so the codeword is << "that row" if product > 0 else "the negative of that row" >>.
      <% endif %>
      <% endfor %>
