# A small binary code: its codewords, a standard array, a syndrome table and decoding.
title: Cosets
code: {n: 5, k: 2, d: 3}
parts:
  - {ask: codewords, points: 2}
  - {ask: standard-array, points: 4}
  - {ask: syndrome-table, points: 4}
  - {ask: decode, errors: 1, points: 3}
