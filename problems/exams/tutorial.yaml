# A tutorial sheet: systematic form, palindromes, Hamming codes and cyclic encoding.
title: Linear and cyclic codes
subtitle: Tutorial
conventions: {polynomial-order: descending}
problems:
  - code: {n: 7, k: 3, d: 4}
    parts:
      - {ask: generator-matrix, form: standard}
      - {ask: check-matrix, form: standard}
      - {ask: syndrome-table}
      - {ask: parameters, boxes: [d]}
      - {ask: encode, systematic: true}
  - use: palindromes
  - parts: [{ask: proof, statement: palindromes-distance, mode: order, points: 4}]
  - code: {family: hamming, r: [3, 4]}
    parts: [{ask: weights}]
  - code: {family: hamming, field: 3, r: 3}
    parts: [{ask: construct, matrix: check}]
  - code: {family: cyclic, n: 15, k: 10}
    parts:
      - {ask: check-polynomial}
      - {ask: parameters, boxes: [size]}
      - {ask: encode, systematic: true}
      - {ask: syndrome, by: check-polynomial}
