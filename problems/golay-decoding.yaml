# Three errors in the extended binary Golay code, by the two-syndrome method.
title: The extended Golay code
code: {family: golay, n: 24}
parts:
  - {ask: capability, points: 2}
  - {ask: decode, method: golay, errors: 3, points: 10}
