# A homework: a construction, bounds, a BCH code of length 31 by three methods, and gcds.
title: Bounds, BCH codes and Euclid’s algorithm
subtitle: Homework
problems:
  - code: {family: reed-muller, r: 1, m: [3, 4]}
    parts: [{ask: construct, matrix: generator}]
  - parts:
      - {ask: bound, bound: griesmer, k: [4, 5, 6], d: [6, 8, 10]}
      - {ask: bound, bound: hamming, n: [31, 33, 35], k: [17, 18, 19]}
      - {ask: bound, bound: singleton, n: [31, 33, 35], k: [17, 18, 19]}
      - {ask: bound, bound: gilbert-varshamov, n: [31, 33, 35], k: [17, 18, 19]}
  - code: {family: bch, n: 31, t: 2}
    parts:
      - {ask: decode, method: pgz, boxes: [syndromes, locator, positions, codeword]}
      - {ask: decode, method: berlekamp-massey, boxes: [syndromes, locator, positions]}
      - {ask: decode, method: euclid, boxes: [syndromes, locator, evaluator]}
  - parts:
      - {ask: gcd}
      - {ask: gcd, field: 5}
