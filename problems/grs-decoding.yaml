# Two errors in a generalised Reed-Solomon code over GF(7), by Euclid's algorithm.
title: A generalised Reed–Solomon code
code: {family: grs, field: 7, n: 6, k: 2}
parts:
  - {ask: parameters, boxes: [k, d], points: 2}
  - {ask: decode, errors: 2, points: 12}
