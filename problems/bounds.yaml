# The Hamming, Gilbert-Varshamov and Griesmer bounds, and the range that they leave for a distance.
title: Bounds on codes
parts:
  - {ask: bound, bound: hamming, find: k, points: 3}
  - {ask: bound, bound: gilbert-varshamov, field: 3, find: k, points: 3}
  - {ask: bound, bound: griesmer, find: n, points: 3}
  - {ask: distance-range, upper-bounds: [singleton, hamming], points: 6}
