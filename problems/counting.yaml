# Counting words, bases and subspaces, as numbers and as a formula in n.
title: Counting words and codes
let:
  q: random_choice([2, 3, 4, 5])
  n: random_integer(8, 14)
  w: random_integer(2, 4)
  size: random_choice([2, 3, 5])
  length: random_integer(4, 6)
  k: random_integer(2, 3)
  symbols: random_integer(3, 9)
  radius: random_integer(1, 2)
require: [size^(length * k) < 10^7]
parts:
  - ask: own
    points: 2
    text: How many words of length << n >> over << q >> symbols lie at distance exactly << w >> from a given word?
    answers:
      sphere: {label: Words, value: 'binomial(n, w) * (q - 1)^w'}
    solution: |
      Choose the $w$ places in which the word differs, and one of the $q - 1$ other symbols for each:
      $$\binom{n}{w}(q - 1)^w = \binom{<< n >>}{<< w >>} \cdot << q - 1 >>^{<< w >>} = << binomial(n, w) >> \cdot << (q - 1)^w >>.$$
  - ask: own
    points: 2
    text: How many words of length $n$ over << symbols >> symbols lie at distance at most << radius >> from a given word?
    answers:
      ball:
        label: Words
        letters: {n: [3, 20]}
        value: 1 + (symbols - 1) * n + (radius - 1) * (symbols - 1)^2 * binomial(n, 2)
    solution: |
      At the distance $i$ there are $\binom{n}{i} \cdot << symbols - 1 >>^i$ words. Add these for $i$ from 0 to << radius >>.
  - ask: own
    points: 4
    text: |
      How many generator matrices does one linear $[<< length >>, << k >>]$ code over $\mathrm{GF}(<< size >>)$ have?
      How many linear codes with these parameters are there?
    answers:
      bases: {label: Generator matrices, value: prod(size^k - size^i for i in range(k))}
      codes: {label: Codes, value: prod(size^length - size^i for i in range(k)) / bases}
    solution: |
      Choose the rows one by one. After $i$ rows, the next is any of the $q^k - q^i$ codewords outside their span. So there are
      $$\prod_{i=0}^{k-1} (q^k - q^i) = <% for i in range(k) %>(<< size^k >> - << size^i >>)<% endfor %> = << bases >>$$
      generator matrices. In the same way, the whole space has
      $$\prod_{i=0}^{k-1} (q^n - q^i) = <% for i in range(k) %>(<< size^length >> - << size^i >>)<% endfor %> = << bases * codes >>$$
      matrices with $k$ independent rows. Each generates one code, so divide the second number by the first.
