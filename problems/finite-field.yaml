# The table of GF(16), and two minimal polynomials.
title: The field with 16 elements
parts:
  - {ask: field-table, field: 16, points: 6}
  - {ask: minimal-polynomial, field: 16, element: [a^5, a^10], points: 2}
  - {ask: minimal-polynomial, field: 16, element: [a^3, a^6, a^7, a^9, a^11, a^12, a^13, a^14], points: 4}
