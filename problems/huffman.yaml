# Kraft's inequality for given lengths, and a Huffman code with its mean length and efficiency.
title: Prefix codes
let:
  lengths: sorted(random_integer(2, 4) for i in range(random_integer(5, 7)))
  fits: sum(2^-l for l in lengths) <= 1
  example: '[sorted(words(l))[int(2^l * sum(2^-m for m in lengths[:i]))]
    for i, l in enumerate(lengths)] if fits else none'
  p: '[round(share, 2) for share in sorted(random_distribution(6, denominator=50), reverse=true)]'
  best: huffman(p)
  shortest: sum(share * len(w) for share, w in zip(p, best))
require:
  - 7/8 <= sum(2^-l for l in lengths) <= 5/4
  - len(set(p)) == 6
  - p[0] < 1/2
parts:
  - ask: own
    points: 4
    text: |
      A binary prefix code is to have words of the lengths $<< lengths >>$.
      Find the sum in Kraft’s inequality. Then give such a code, or write “none”.
    answers:
      kraft: {label: Kraft’s sum, value: sum(2^-l for l in lengths)}
      code:
        label: Codewords
        kind: list of words
        value: example
        check: is_prefix_free(answer) and sorted(len(w) for w in answer) == lengths
    solution: |
      A word of length $l$ is a prefix of a fraction $2^{-l}$ of all long words. In a prefix code, no long word is counted twice.
      So such a code exists exactly when $\sum_i 2^{-l_i} \le 1$. Here the sum is
      $$<% for i, l in enumerate(lengths) %><< " + " if i else "" >><< 2^-l >><% endfor %> = << kraft >>.$$
      <% if fits %>
      That is at most 1. Go through the lengths from the shortest, and each time take the first word that has no earlier codeword as a prefix.
      <% else %>
      That is more than 1, so there is no such code.
      <% endif %>
  - ask: own
    points: 4
    text: |
      A source has six symbols, with the probabilities $<< p >>$.
      Give a binary Huffman code for it, with the codewords in this order.
    answers:
      huffman:
        label: Codewords
        kind: list of words
        value: best
        check: 'len(answer) == len(p) and is_prefix_free(answer)
          and sum(share * len(w) for share, w in zip(p, answer)) == shortest'
    solution: |
      Merge the two least likely symbols into one, until only one is left.

      | merge | the likelier, with 0 | the other, with 1 | together |
      |:-:|:--|:--|:-:|
      <% for i, pair in enumerate(huffman_merges(p), start=1) %>
      | << i >> | <% for group in pair %>$<< round(sum(p[j] for j in group), 2) >>$, for << [j + 1 for j in group] >> | <% endfor %>$<< round(sum(p[j] for group in pair for j in group), 2) >>$ |
      <% endfor %>

      Here the symbols are numbered from 1. A codeword lists the bits that its symbol gets, from the bottom of the table upwards.
      So symbol 6 has $<< best[5] >>$.
      Any prefix code with the same mean length is just as right.
  - ask: own
    points: 3
    text: Find the mean length $L$ of that code, the entropy $H$ of the source, and the efficiency $H/L$.
    answers:
      mean:
        label: $L$, in bits
        value: round(sum(share * len(w) for share, w in zip(p, huffman)), 2)
        kind: real
      source: {label: '$H$, in bits', value: entropy(p), kind: real, tolerance: 0.01}
      efficiency: {label: $H/L$, value: source / mean, kind: real, tolerance: 0.005}
    solution: |
      $$L = \sum_i p_i l_i = <% for i, share in enumerate(p) %><< " + " if i else "" >><< share >> \cdot << len(huffman[i]) >><% endfor %> = << mean >>$$
      $$H = \sum_i p_i \log_2(1/p_i) = <% for i, share in enumerate(p) %><< " + " if i else "" >><< share * log2(1/share) >><% endfor %> = << source >>$$
      So $H/L \approx << source >>/<< mean >> \approx << round(efficiency, 3) >>$.
