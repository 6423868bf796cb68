title: Further chains
problems:
  - code: {field: 3, n: 6, k: 3, d: 3, given: both}
    parts:
      - {ask: syndrome, boxes: [syndrome, member]}
      - {ask: decode, boxes: [syndrome, error, codeword, message]}
  - code: {n: 5, k: 2, d: 3}
    parts:
      - {ask: parameters, boxes: [n, k, redundancy]}
      - {ask: error-probability}
      - {ask: error-probability, event: detected}
      - {ask: syndrome-table}
      - {ask: decode, ties: own}
  - parts:
      - {ask: factor, n: 9}
      - {ask: cyclic-count, n: 9, boxes: [count, generators]}
  - parts:
      - {ask: arithmetic-tables, field: 8, size: 3}
      - {ask: construct}
  - code: {family: convolutional}
    parts: [{ask: parameters, boxes: [rate, memory, state-count, block-rate]}]
