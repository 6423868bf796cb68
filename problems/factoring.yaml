# x^n - 1 in irreducible factors: over GF(2), with repeated factors, and over GF(3).
title: Irreducible factors
spread: 35%
parts:
  - {ask: factor, n: [15, 21], points: 6}
  - {ask: factor, n: [14, 18, 28], points: 3}
  - {ask: factor, field: 3, n: [8, 13], points: 5}
