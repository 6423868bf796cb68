# Hamming, BCH and Reed-Solomon codes over GF(16); top coefficient first, codewords as columns.
title: Hamming, BCH and Reed–Solomon codes
duration: 3 hours
best: 4
addition-table: true
conventions: {word-order: descending, polynomial-order: descending, variable: X, encoding: Gm}
problems:
  - title: Hamming codes
    code: {family: hamming, r: 3}
    parts:
      - {ask: proof, statement: [detect-errors, correct-errors], points: 8}
      - {ask: parameters, points: 4}
      - {ask: generator-matrix, form: standard, points: 4}
      - {ask: decode, points: 4}
  - title: The field with 16 elements
    parts:
      - {ask: proof, statement: binary-polynomial-square, mode: order, points: 6}
      - {ask: minimal-polynomial, field: 16, element: [a^3, a^6, a^9, a^12], points: 4}
      - {ask: minimal-polynomial, field: 16, element: [a^7, a^11, a^13, a^14], points: 4}
      - {ask: factor, n: 15, points: 6}
  - title: BCH codes
    code: {family: bch, n: 15, t: [2, 3]}
    parts:
      - {ask: generator-polynomial, form: expanded, points: 5}
      - {ask: check-polynomial, points: 4}
      - {ask: parameters, boxes: [k, d], points: 4}
      - {ask: generator-polynomial, form: roots, points: 3}
      - {ask: perfect, points: 4}
  - title: A Reed–Solomon code
    code: {family: reed-solomon, field: 16, t: 5, first-root: [0, 1]}
    parts:
      - {ask: generator-polynomial, form: expanded, points: 6}
      - {ask: capability, boxes: [correct, bits, binary-dimension, burst], points: 4}
      - {ask: generator-matrix, form: standard, points: 6}
      - {ask: check-matrix, form: standard, points: 4}
  - title: Decoding
    code: {family: reed-solomon, field: 16, t: 3}
    parts:
      - {ask: decode, outcome: failure, boxes: [syndromes, locator, codeword], points: 10}
      - {ask: decode, errors: 3, boxes: [syndromes, locator, codeword], points: 10}
