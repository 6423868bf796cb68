# A Reed-Solomon code over GF(16): its bursts, and a word that turns out not to decode.
title: A Reed–Solomon code
code: {family: reed-solomon, field: 16, n: 10, t: 2}
parts:
  - {ask: capability, boxes: [correct, bits, binary-dimension, burst], points: 4}
  - {ask: decode, outcome: failure, boxes: [syndromes, locator, codeword], points: 8}
