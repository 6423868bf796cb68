# Two erasures and an error in a Reed-Solomon code over GF(8), by the PGZ method.
title: Errors and erasures
code: {family: reed-solomon, field: 8, t: 2}
parts:
  - {ask: decode, method: pgz, errors: 1, erasures: 2, points: 14}
