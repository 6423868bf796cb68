# A polynomial f over GF(2) has f(β²) = f(β)².
follow-letters: true
given: >-
  Let $f(x) = \sum_{i=0}^{n} f_i x^i$ have its coefficients in $\mathrm{GF}(2)$, and let $\beta$ be
  an element of $F = \mathrm{GF}(2^m)$.
claim: >-
  $f(\beta^2) = f(\beta)^2$.
steps:
  - id: two
    points: 1
    text: >-
      Any $u, v \in F$ have $(u + v)^2 = u^2 + 2uv + v^2 = u^2 + v^2$, because $2 = 0$ in $F$.
  - id: many
    needs: [two]
    points: 1
    text: >-
      By induction on the number of terms, the square of any finite sum in $F$ is the sum of the
      squares of its terms.
  - id: expand
    needs: [many]
    points: 1
    text: >-
      Squaring the value at $\beta$ gives $f(\beta)^2 = \sum_i f_i^2 \beta^{2i}$.
  - id: bits
    points: 1
    text: >-
      Each coefficient is $0$ or $1$, so $f_i^2 = f_i$.
  - id: result
    needs: [expand, bits]
    points: 1
    text: >-
      We have $f(\beta)^2 = \sum_i f_i (\beta^2)^i = f(\beta^2)$.
false-steps:
  - text: >-
      Every $u \in F$ has $u^2 = u$, because $F$ has characteristic $2$.
    why: >-
      Only $0$ and $1$ do, since $x^2 - x$ has at most two roots. For $m \ge 2$ there are other
      elements.
  - text: >-
      Evaluation respects products of arguments: $f(uv) = f(u) f(v)$ for all $u, v \in F$.
    why: >-
      For $f(x) = x + 1$, $u = 0$ and $v = 1$, this would say $1 = 0$.
  - text: >-
      Evaluation respects sums of arguments: $f(u + v) = f(u) + f(v)$ for all $u, v \in F$.
    why: >-
      For $f(x) = x + 1$ and $u = v = 0$, this would say $1 = 0$.
