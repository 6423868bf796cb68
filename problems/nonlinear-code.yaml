# A code that is only a list of words: its distance and rate, and nearest-neighbour decoding.
title: A nonlinear code
let:
  n: random_integer(8, 10)
  listed: sorted(random_word(n) for i in range(5))
  pairs: combinations(listed, 2)
  r: random_word(n)
require:
  - min(distance(u, v) for u, v in pairs) >= 2
  - 1 <= min(distance(r, c) for c in listed) <= 3
text: The binary code $C$ has the << len(listed) >> words $<< listed >>$.
parts:
  - ask: own
    points: 4
    text: Find the minimum distance $d$ of $C$, and its rate $(\log_2 \lvert C \rvert)/n$.
    answers:
      d:
        value: min(distance(u, v) for u, v in pairs)
        weight: 3
      rate: {value: log2(len(listed)) / n, kind: real}
    solution: |
      The code is not linear, so the weights of its words do not tell $d$. Compare every two words.

      | distance from | <% for v in listed[1:] %>$<< v >>$ | <% endfor %><< "" >>
      |:-:|<% for v in listed[1:] %>:-:|<% endfor %><< "" >>
      <% for i, u in enumerate(listed[:-1]) %>
      | $<< u >>$ | <% for j, v in enumerate(listed[1:]) %><< distance(u, v) if j >= i else "" >> | <% endfor %><< "" >>
      <% endfor %>

      The least entry is $d$. The rate is $(\log_2 << len(listed) >>)/<< n >> = << log2(len(listed)) >>/<< n >>$.
  - ask: own
    points: 4
    text: |
      The word $r = << r >>$ is received. Find its distance from each codeword, in the order of the list.
      Then give all its nearest neighbours in $C$.
    answers:
      distances: '[distance(r, c) for c in listed]'
      nearest:
        label: Nearest codewords
        value: '{c for c, far in zip(listed, distances) if far == min(distances)}'
    solution: |
      Add $r$ to a codeword. The sum has a 1 wherever the two differ.

      | $c$ | $r + c$ | distance |
      |:-:|:-:|:-:|
      <% for c in listed %>
      | $<< c >>$ | $<< r + c >>$ | << distance(r, c) >> |
      <% endfor %>

      <% if len(nearest) == 1 %>
      One codeword is nearer than all the others, so $r$ is decoded to it.
      <% else %>
      There is a tie, so nearest-neighbour decoding cannot decide.
      <% endif %>
