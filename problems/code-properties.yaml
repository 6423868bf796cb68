# The rate and covering radius of a small code, and whether it is MDS or self-dual.
title: Properties of a code
code: {field: 3, n: 4, k: 2, d: [2, 3]}
difficulty: any
parts:
  - {ask: parameters, boxes: [d, rate, mds], points: 4}
  - {ask: parameters, boxes: [self-dual], points: 2}
  - {ask: parameters, boxes: [covering-radius], points: 3}
