# A code's weights, and the probabilities of an undetected error and of right decoding.
title: A symmetric channel
code: {n: 6, k: 3, d: [2, 3]}
parts:
  - {ask: weights, points: 3}
  - {ask: error-probability, points: 2}
  - {ask: error-probability, event: correct, p: [0.01, 0.02, 0.03, 0.04, 0.05], points: 4}
