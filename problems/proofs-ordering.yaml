# Two proofs to put together from shuffled steps, marked automatically: linear codes, and finite fields.
title: Putting proofs together
parts:
  - {ask: proof, statement: [standard-form, cyclic-intersection], mode: order, points: 6}
  - {ask: proof, statement: [binary-polynomial-square, field-splits], mode: order, points: 5}
