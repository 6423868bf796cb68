# To be sat on paper, scanned, and read by `codexam grade`.
title: Coding Theory, class test
duration: 45 minutes
scan: true
problems:
  - code: {n: 7, k: [3, 4], d: 3}
    parts:
      - {ask: check-matrix, points: 4}
      - {ask: encode, points: 1}
      - {ask: decode, errors: 1, points: 5}
  - code: {family: reed-solomon, field: 8, t: 2}
    parts:
      - {ask: decode, method: euclid, errors: 2, points: 14}
