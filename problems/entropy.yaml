# Entropy and mutual information, from the joint distribution of a channel's input and output.
title: Entropy and mutual information
let:
  cells: '[round(p, 2) for p in random_distribution(6, denominator=20)]'
  joint: '[cells[:3], cells[3:]]'
require:
  - mutual_information(joint) > 0.1
  - sum(joint[0]) != 1/2
text: |
  The input $X$ and the output $Y$ of a channel have these joint probabilities.

  | | $Y = 0$ | $Y = 1$ | $Y = 2$ |
  |:-:|:-:|:-:|:-:|
  <% for i, row in enumerate(joint) %>
  | $X = << i >>$ | $<< row[0] >>$ | $<< row[1] >>$ | $<< row[2] >>$ |
  <% endfor %>
parts:
  - ask: own
    points: 2
    text: Find the distributions of $X$ and of $Y$.
    answers:
      px: {label: '$P(X = 0), P(X = 1)$', value: '[sum(row) for row in joint]'}
      py: {label: '$P(Y = 0), P(Y = 1), P(Y = 2)$', value: '[u + v for u, v in zip(joint[0], joint[1])]'}
    solution: |
      The probability of one value of $X$ is the sum of its row, and that of $Y$ the sum of its column.
      For instance, $P(Y = 0) = << joint[0][0] >> + << joint[1][0] >> = << py[0] >>$.
  - ask: own
    points: 3
    text: Find the entropies $H(X)$, $H(Y)$ and $H(X, Y)$, in bits.
    answers:
      hx: {label: $H(X)$, value: entropy(px), kind: real, tolerance: 0.01}
      hy: {label: $H(Y)$, value: entropy(py), kind: real, tolerance: 0.01}
      hxy: {label: '$H(X, Y)$', value: entropy(joint), kind: real, tolerance: 0.01}
    solution: |
      The entropy of a distribution is $H = \sum_i p_i \log_2(1/p_i)$. For $H(X, Y)$, the $p_i$ are the six cells.
      <% for name, ps in [["X", px], ["Y", py], ["X, Y", cells]] %>
      $$H(<< name >>) = <% for i, p in enumerate(ps) %><< " + " if i else "" >><< p >> \cdot << log2(1/p) >><% endfor %> \approx << entropy(ps) >>$$
      <% endfor %>
  - ask: own
    points: 3
    text: Find the mutual information $I(X; Y)$ and the conditional entropy $H(X \mid Y)$, in bits.
    answers:
      information: {label: $I(X; Y)$, value: hx + hy - hxy, kind: real, tolerance: 0.02}
      left:
        label: $H(X \mid Y)$
        value: hxy - hy
        kind: real
        tolerance: 0.02
        mistakes:
          - {value: hxy - hx, note: 'This is the uncertainty about Y once X is known.'}
    solution: |
      Once $Y$ is known, the uncertainty that is left about $X$ is
      $$H(X \mid Y) = H(X, Y) - H(Y) \approx << hxy >> - << hy >> \approx << round(left, 2) >>.$$
      The mutual information is the uncertainty that $Y$ has removed:
      $$I(X; Y) = H(X) - H(X \mid Y) \approx << hx >> - << left >> \approx << round(information, 2) >>.$$
