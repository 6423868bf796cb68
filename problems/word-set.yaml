# Whether a set of words is linear, and whether it is cyclic.
title: A set of words
parts:
  - {ask: word-set, points: 4}
