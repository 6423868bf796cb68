# A first exam: two linear codes and a Reed-Solomon code.
title: Coding Theory, final exam
date: 15 January 2027
duration: 3 hours
problems:
  - title: A binary linear code
    code: {n: 7, k: 3, d: [3, 4]}
    parts:
      - {ask: parameters, points: 4}
      - {ask: check-matrix, points: 3}
      - {ask: encode, points: 2}
      - {ask: decode, errors: 1, points: 3}
  - title: A code over GF(5)
    code: {field: 5, n: 5, k: 2, d: 3}
    parts:
      - {ask: generator-matrix, form: standard, points: 3}
      - {ask: decode, errors: 1, points: 6}
  - use: reed-solomon-euclid
