# A binary BCH code of length 15: generator and check polynomials, and true parameters.
title: A BCH code
code: {family: bch, n: 15, t: [2, 3], modulus: [x^4+x+1, x^4+x^3+1]}
spread: 35%
parts:
  - {ask: generator-polynomial, form: expanded, points: 4}
  - {ask: check-polynomial, form: expanded, points: 3}
  - {ask: parameters, boxes: [k, d], points: 3}
