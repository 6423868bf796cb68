# A ternary code and its dual: matrices, distances and weights.
title: A code and its dual
code: {field: 3, n: 5, k: 2, d: 3}
parts:
  - {ask: check-matrix, form: standard, points: 3}
  - {ask: weights, points: 3}
  - {ask: parameters, of: dual, boxes: [k, d], points: 3}
