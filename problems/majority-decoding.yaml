# The Reed-Muller code RM(1, 4): encoding, and three errors by majority logic.
title: Majority-logic decoding
code: {family: reed-muller, r: 1, m: 4}
parts:
  - {ask: encode, points: 2}
  - {ask: decode, method: majority, errors: 3, points: 10}
