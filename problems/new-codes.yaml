# The extended, the shortened and a residual code of one code, and a (u | u + v) code.
title: New codes from old
code: {n: [7, 8], k: 3, d: [3, 4]}
parts:
  - {ask: new-code, by: extend, points: 3}
  - {ask: new-code, by: shorten, points: 3}
  - {ask: new-code, by: residual, points: 3}
  - {ask: new-code, by: sum, points: 3}
