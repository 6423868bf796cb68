# A Reed-Solomon code by evaluation over GF(7): encoding, and one error by Berlekamp-Welch.
title: A Reed–Solomon code by evaluation
code: {family: evaluation, field: 7, n: 5, k: 3}
parts:
  - {ask: parameters, boxes: [k, d], points: 2}
  - {ask: encode, points: 2}
  - {ask: decode, errors: 1, points: 12}
