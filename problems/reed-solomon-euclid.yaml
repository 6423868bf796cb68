# The generator polynomial of a Reed-Solomon code over GF(8), and decoding by Euclid's algorithm.
title: A Reed–Solomon code
code: {family: reed-solomon, field: 8, t: 2}
parts:
  - {ask: generator-polynomial, form: expanded, points: 3}
  - {ask: decode, method: euclid, errors: 2, points: 12}
