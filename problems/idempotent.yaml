# A cyclic code: the cosets of its length, its check polynomial and its idempotent.
title: An idempotent
code: {family: cyclic, n: 15, k: [5, 6, 7, 8, 9, 10]}
parts:
  - {ask: cyclotomic-cosets, points: 2}
  - {ask: check-polynomial, points: 2}
  - {ask: idempotent, points: 5}
