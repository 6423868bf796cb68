# Codes over prime fields, permutation codes and GRS decoding; positions from 1.
title: Codes over prime fields
duration: 3 hours
conventions: {first-position: 1, polynomial-order: descending}
cap: 50
problems:
  - code: {field: 5, n: [5, 6], k: [2, 3], d: [2, 3]}
    spread: 40%
    parts:
      - {ask: parameters, points: 4}
      - {ask: generator-matrix, points: 4}
      - {ask: encode, points: 2}
      - {ask: syndrome, boxes: [syndrome, member], points: 2}
  - title: Permutation codes
    parts:
      - {ask: proof, statement: [permutation-distance, permutation-size], points: 4}
      - {ask: permutation-bound, n: [6, 7, 8, 9, 10], d: [5, 6], points: 8}
  - title: Residual codes
    code: {n: [6, 7], k: 3, d: 3}
    parts:
      - {ask: parameters, points: 4}
      - {ask: proof, statement: residual-dimension, points: 6}
      - {ask: proof, statement: residual-distance, mode: order, points: 6}
  - code: {family: grs, field: 7, n: 6, k: 2}
    parts:
      - {ask: decode, method: euclid, errors: 2, points: 16}
