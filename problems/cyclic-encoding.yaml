# A cyclic code of length 14 to 17: check polynomial, systematic encoding and syndromes.
title: Encoding with a cyclic code
code: {family: cyclic, n: [14, 15, 17], k: [8, 9, 10, 11]}
parts:
  - {ask: check-polynomial, points: 3}
  - {ask: encode, systematic: true, points: 3}
  - {ask: syndrome, by: remainder, points: 3}
