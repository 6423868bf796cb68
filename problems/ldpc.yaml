# A small LDPC code: the girth of its Tanner graph, bit flipping, and the peeling of erasures.
title: An LDPC code
code: {family: ldpc, n: 12, column-weight: 2, row-weight: 3, girth: [6, 8]}
parts:
  - {ask: girth, points: 2}
  - {ask: decode, method: bit-flipping, errors: 2, points: 6}
  - {ask: decode, method: peeling, erasures: 6, points: 4}
