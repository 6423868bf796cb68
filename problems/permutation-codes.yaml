# The size of a ball among the permutations, and the sphere-packing bound that follows.
title: Permutation codes
parts:
  - {ask: permutation-bound, n: [7, 8, 9], points: 8}
