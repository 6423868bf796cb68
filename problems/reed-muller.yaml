# A first-order Reed-Muller code: parameters and a generator matrix.
title: A Reed–Muller code
code: {family: reed-muller, r: 1, m: [3, 4]}
parts:
  - {ask: parameters, points: 3}
  - {ask: capability, points: 2}
  - {ask: generator-matrix, points: 3}
