# Two proofs to write out, marked by a person: what a code's distance allows, and a bound on its size.
title: Distance and packing
parts:
  - {ask: proof, statement: [detect-errors, correct-errors], points: 6}
  - {ask: proof, statement: sphere-packing-bound, points: 7}
