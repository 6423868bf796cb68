# A convolutional code of rate 1/2: encoding, the free distance and Viterbi decoding.
title: A convolutional code
code: {family: convolutional, memory: 2, outputs: 2, message-length: 6}
parts:
  - {ask: encode, points: 3}
  - {ask: free-distance, points: 4}
  - {ask: decode, points: 8}
