# The capacity of a binary symmetric channel, of two in a row, and of an erasure channel.
title: Channel capacity
let:
  p: random_integer(2, 10) * 0.01
  r: random_integer(2, 12) * 0.01
  e: random_integer(11, 39) * 0.01
  bits: 100 * random_integer(12, 60)
require: [p != r]
parts:
  - ask: own
    points: 2
    text: |
      A binary symmetric channel flips each bit with probability $p = << p >>$.
      Find its capacity, in bits per use.
    answers:
      capacity:
        value: 1 - entropy(p)
        kind: real
        tolerance: 0.002
        mistakes:
          - {value: entropy(p), note: 'This is what the noise takes away. The capacity is the rest.'}
    solution: |
      With equally likely inputs, the output has 1 bit of entropy, and the noise accounts for $h(p)$ of it:
      $$h(p) = p \log_2\frac{1}{p} + (1 - p) \log_2\frac{1}{1 - p} = << p >> \cdot << log2(1/p) >> + << round(1 - p, 2) >> \cdot << log2(1/(1 - p)) >> = << entropy(p) >>.$$
      No input does better, so the capacity is $1 - h(p)$.
  - ask: own
    points: 4
    text: |
      Its output goes straight into a second such channel, which flips each bit with probability $r = << r >>$.
      Find the probability that a bit arrives flipped, and the capacity of the two together.
    answers:
      flipped:
        label: Probability
        value: round(p * (1 - r) + (1 - p) * r, 4)
        kind: real
        mistakes:
          - {value: p + r, note: 'A bit that both channels flip arrives unchanged.'}
      together: {label: Capacity, value: 1 - entropy(flipped), kind: real, tolerance: 0.002}
    solution: |
      A bit arrives flipped if exactly one of the channels flips it:
      $$s = p(1 - r) + (1 - p)r = << round(p * (1 - r), 4) >> + << round((1 - p) * r, 4) >> = << flipped >>.$$
      So the two act as one symmetric channel, with the capacity $1 - h(s) = 1 - << entropy(flipped) >>$.
  - ask: own
    points: 3
    text: |
      Another binary channel erases each bit with probability $\varepsilon = << e >>$, and flips none. Find its capacity.
      How many uses does Shannon’s limit demand for << bits >> bits of information?
    answers:
      erasure: {label: Capacity, value: 1 - e, kind: real}
      uses: {label: Least whole number of uses, value: ceil(bits / erasure)}
    solution: |
      A bit that is not erased is known for sure, and an erased one tells nothing. So the capacity is $1 - \varepsilon$.
      The rate cannot exceed it, so $n$ uses need $<< bits >>/n \le << erasure >>$, or $n \ge << round(bits / erasure, 2) >>$.
