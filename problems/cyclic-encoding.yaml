# A cyclic code of length 15: check polynomial, systematic encoding and syndromes.
title: Encoding with a cyclic code
code: {family: cyclic, n: 15, k: 10}
parts:
  - {ask: check-polynomial, points: 3}
  - {ask: encode, systematic: true, points: 3}
  - {ask: syndrome, by: remainder, points: 3}
