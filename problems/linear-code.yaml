# A binary linear code: standard form, check matrix, parameters, encoding and syndrome decoding.
title: A linear code
code: {n: [8, 9, 10], k: [3, 4, 5], d: [3, 4]}
spread: 30%
parts:
  - {ask: generator-matrix, form: standard, points: 3}
  - {ask: check-matrix, points: 2}
  - {ask: parameters, points: 4}
  - {ask: encode, points: 2}
  - {ask: decode, errors: 1, points: 3}
