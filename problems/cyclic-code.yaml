# The smallest cyclic code that contains a word: its polynomials, its dual and a check matrix.
title: A cyclic code
code: {family: cyclic, n: 7, k: [3, 4], given: word}
parts:
  - {ask: generator-polynomial, points: 3}
  - {ask: check-polynomial, points: 2}
  - {ask: generator-polynomial, of: dual, points: 2}
  - {ask: check-matrix, points: 2}
  - {ask: parameters, boxes: [k, d], points: 3}
