# The binary Hamming code of length 7: parameters, perfection, weights and decoding.
title: A Hamming code
code: {family: hamming, r: 3}
parts:
  - {ask: parameters, points: 3}
  - {ask: perfect, points: 3}
  - {ask: weights, points: 3}
  - {ask: decode, points: 3}
