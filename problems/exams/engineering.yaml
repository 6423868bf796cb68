# An engineering course: sources, channels, a CRC, interleaving, and convolutional and LDPC codes.
title: Information Theory and Coding
subtitle: Final exam. You may use a calculator.
duration: 3 hours
problems:
  - use: entropy
  - use: huffman
  - use: channel-capacity
  - use: crc
  - use: interleaving
  - title: A convolutional code
    code: {family: convolutional, memory: 2, outputs: 3, octal: true, message-length: 5}
    parts:
      - {ask: state-table, points: 3}
      - {ask: encode, given: polynomial, points: 3}
      - {ask: decode, errors: 2, points: 8}
  - use: ldpc
  - use: true-or-false
