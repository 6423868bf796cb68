# Cyclotomic cosets, and the number of cyclic codes of a length, with repeated factors too.
title: Counting cyclic codes
parts:
  - {ask: cyclotomic-cosets, points: 3}
  - {ask: cyclic-count, n: [12, 14, 18, 20, 28, 30], boxes: [factors, count], points: 4}
