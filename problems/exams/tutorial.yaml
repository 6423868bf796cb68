# A tutorial sheet: systematic form, palindromes, decoding and cyclic encoding.
title: Linear and cyclic codes
subtitle: Tutorial
conventions: {polynomial-order: descending}
problems:
  - code: {n: 7, k: 3, d: [3, 4]}
    parts:
      - {ask: generator-matrix, form: standard}
      - {ask: check-matrix, form: standard}
      - {ask: syndrome-table}
      - {ask: parameters, boxes: [d]}
      - {ask: encode, systematic: true}
  - use: palindromes
  - parts: [{ask: proof, statement: palindromes-linear, mode: order, points: 4}]
  - code: {n: [6, 7], k: 3, d: [2, 3]}
    parts: [{ask: weights}, {ask: decode, ties: any}]
  - code: {family: hamming, field: 3, r: 3}
    parts: [{ask: decode}]
  - code: {family: cyclic, n: [14, 15, 17], k: [8, 9, 10, 11]}
    parts:
      - {ask: check-polynomial}
      - {ask: parameters, boxes: [size]}
      - {ask: encode, systematic: true}
      - {ask: syndrome, by: check-polynomial}
