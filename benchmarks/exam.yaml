title: Benchmark
problems:
  - use: linear-code
  - use: cyclic-encoding
  - parts: [{ask: bound, bound: hamming}, {ask: gcd, field: 5}]
  - code: {family: bch, n: 31, t: 2}
    parts: [{ask: decode, method: berlekamp-massey}]
  - code: {family: reed-solomon, field: 16, t: 2}
    parts: [{ask: generator-polynomial}, {ask: decode, method: euclid}]
