# The code of palindromes: its words, matrices and distance.
title: Palindromes
code: {family: palindrome, n: [4, 5, 6, 7, 8]}
difficulty: any
parts:
  - {ask: codewords, points: 2}
  - {ask: generator-matrix, points: 2}
  - {ask: check-matrix, points: 2}
  - {ask: parameters, boxes: [d], points: 2}
