# A block interleaver against bursts: what one burst does to each codeword, and the depth needed.
title: Interleaving and bursts
let:
  n: random_choice([15, 23, 31])
  t: random_integer(2, 3)
  depth: random_integer(5, 8)
  start: random_integer(10, 40)
  length: t * depth + random_integer(1, depth - 1)
  wanted: random_integer(30, 90)
require: [start + length <= n * depth, wanted % t != 0]
text: |
  A code of length << n >> corrects $t = << t >>$ errors. An interleaver writes << depth >> codewords into the rows
  $0, \dots, << depth - 1 >>$ of an array, and sends the array column by column. The symbols are numbered from 0 as they are sent.
parts:
  - ask: own
    points: 2
    text: Up to what length is every burst of errors corrected?
    answers:
      burst:
        label: Length
        value: t * depth
        mistakes:
          - {value: t * n, note: 'A burst is spread over the rows, so their number counts, and not their length.'}
    solution: |
      Any << depth >> symbols that are sent one after another belong to << depth >> different codewords.
      So a burst of length $<< t >> \cdot << depth >>$ puts at most << t >> errors into each, and one more symbol can put << t + 1 >> into one.
  - ask: own
    points: 4
    text: |
      A burst spoils all the symbols from << start >> to << start + length - 1 >>.
      How many errors does each codeword get? Which rows have too many?
    answers:
      errors:
        label: Errors in the rows $0, \dots, << depth - 1 >>$
        value: '[len([s for s in range(start, start + length) if s % depth == row]) for row in range(depth)]'
      lost: {label: Rows with too many, value: '{row for row, count in enumerate(errors) if count > t}'}
    solution: |
      The symbol $s$ lies in the row $s \bmod << depth >>$. The burst has $<< length >> = << length // depth >> \cdot << depth >> + << length % depth >>$ symbols, so each row gets << length // depth >>.
      What is left over goes to the << length % depth >> row<< "s" if length % depth > 1 else "" >> from the one where the burst starts, the row $<< start >> \bmod << depth >> = << start % depth >>$.
      That makes $<< t + 1 >> > t$ errors there.
  - ask: own
    points: 2
    text: What is the least number of rows with which every burst of length << wanted >> is corrected?
    answers:
      rows: ceil(wanted / t)
    solution: |
      With $m$ rows the limit is $<< t >>m$, so we need $m \ge << wanted >>/<< t >>$, rounded up.
