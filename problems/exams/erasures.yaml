# Cosets, bounds, cyclic codes and erasures; with β, syndromes wH and direct locators.
title: Cosets, cyclic codes and erasures
duration: 5 hours
conventions: {primitive: beta, syndrome: wH, locator: direct}
problems:
  - code: {n: 6, k: 3, d: 2}
    parts:
      - {ask: codewords}
      - {ask: cosets}
      - {ask: syndrome-table, ties: blank}
      - {ask: decode, errors: 1}
  - parts:
      - {ask: bound, bound: hamming, n: [11, 12, 13, 14], d: [4, 5]}
      - {ask: bound, bound: gilbert-varshamov, n: [11, 12, 13, 14], d: [4, 5]}
  - code: {family: cyclic, n: 7, k: [3, 4]}
    parts:
      - {ask: generator-polynomial}
      - {ask: generator-matrix}
      - {ask: check-polynomial}
      - {ask: generator-polynomial, of: dual}
      - {ask: check-matrix}
      - {ask: parameters, boxes: [d]}
      - {ask: parameters, of: dual, boxes: [d]}
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: decode, method: pgz, errors: 2}
      - {ask: decode, method: pgz, errors: 1, erasures: 2}
  - code: {family: cyclic, n: 21, k: [12, 14, 15], given: intersection}
    parts:
      - {ask: proof, statement: cyclic-intersection}
      - {ask: generator-polynomial}
