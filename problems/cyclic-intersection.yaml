# The words common to two cyclic codes: their generator polynomial and dimension.
title: Two cyclic codes
code: {family: cyclic, n: [15, 21], k: [8, 9, 12], given: intersection}
parts:
  - {ask: generator-polynomial, points: 4}
  - {ask: parameters, boxes: [k], points: 1}
