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
      - {ask: parameters, points: 2}
      - {ask: generator-matrix, form: standard, points: 4}
      - {ask: encode, points: 2}
      - {ask: decode, points: 4}
  - title: The field with 16 elements
    parts:
      - {ask: proof, statement: binary-polynomial-square, mode: order, points: 6}
      - {ask: minimal-polynomial, field: 16, element: [a^3, a^6, a^7, a^9, a^11, a^12, a^13, a^14], points: 4}
      - {ask: minimal-polynomial, field: 16, over: 4, points: 3}
      - {ask: factor, degree: 9, points: 7}
  - title: BCH codes
    code: {family: bch, n: 15, t: 2, first-root: [1, 3, 6, 9, 11]}
    spread: 25%
    parts:
      - {ask: generator-polynomial, form: expanded, points: 5}
      - {ask: parameters, boxes: [k], points: 1}
      - {ask: encode, systematic: true, points: 4}
      - {ask: decode, method: pgz, errors: 2, boxes: [syndromes, locator, codeword], points: 10}
  - title: A Reed–Solomon code
    code: {family: reed-solomon, field: 16, n: [10, 11], t: 2, first-root: [0, 1, 2, 3, 4, 5, 6, 7]}
    spread: 25%
    parts:
      - {ask: generator-polynomial, form: expanded, points: 6}
      - {ask: capability, boxes: [correct, bits, binary-dimension, burst], points: 4}
      - {ask: generator-matrix, form: standard, points: 6}
      - {ask: check-matrix, form: standard, points: 4}
  - title: Decoding
    code: {family: reed-solomon, field: 16, t: 2}
    parts:
      - {ask: decode, given: syndromes, outcome: [success, failure], boxes: [locator, roots, codeword], points: 8}
      - {ask: decode, errors: 2, boxes: [syndromes, locator, codeword], points: 12}
