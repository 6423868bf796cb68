# Two errors in a binary BCH code of length 15, by the Berlekamp-Massey algorithm.
title: Decoding a BCH code
code: {family: bch, n: 15, t: 2}
parts:
  - {ask: decode, method: berlekamp-massey, errors: 2, points: 12}
