# The extended Euclidean algorithm, on two integers and on two polynomials over GF(5).
title: Euclid’s algorithm
parts:
  - {ask: gcd, points: 4}
  - {ask: gcd, field: 5, points: 8}
