# In characteristic 2, squaring the roots of a monic polynomial squares its coefficients.
follow-letters: true
given: >-
  Let $\beta_1, \dots, \beta_n$ be elements of a field $F$ of characteristic $2$, and let
  $f(x) = \prod_{i=1}^{n} (x - \beta_i) = \sum_{j=0}^{n} f_j x^j$.
claim: >-
  $\prod_{i=1}^{n} (x - \beta_i^2) = \sum_{j=0}^{n} f_j^2 x^j$.
steps:
  - id: sums
    points: 1
    text: >-
      The square of a sum of polynomials over $F$ is the sum of their squares, because each mixed
      product occurs twice and $2 = 0$.
  - id: coefficients
    needs: [sums]
    points: 1
    text: >-
      Squaring the expanded form term by term gives $f(x)^2 = \sum_j f_j^2 x^{2j}$.
  - id: factor
    points: 1
    text: >-
      Each linear factor has $(x - \beta_i)^2 = x^2 - 2 \beta_i x + \beta_i^2 = x^2 - \beta_i^2$, as
      $2 = 0$ and $1 = -1$ in $F$.
  - id: roots
    needs: [factor]
    points: 1
    text: >-
      Squaring the factored form gives $f(x)^2 = \prod_i (x^2 - \beta_i^2)$.
  - id: compare
    needs: [coefficients, roots]
    points: 1
    text: >-
      The polynomials $\prod_i (x - \beta_i^2)$ and $\sum_j f_j^2 x^j$ become equal when $x^2$ is
      put in place of $x$.
  - id: result
    needs: [compare]
    points: 1
    text: >-
      Putting $x^2$ in place of $x$ only moves the coefficient of $x^j$ to $x^{2j}$, so
      $\prod_i (x - \beta_i^2)$ and $\sum_j f_j^2 x^j$ have the same coefficients.
false-steps:
  - text: >-
      Each coefficient has $f_j^2 = f_j$, because $F$ has characteristic $2$.
    why: >-
      Only $0$ and $1$ equal their squares, and the coefficients may be any elements of $F$.
  - text: >-
      Each $\beta_i^2$ is a root of $f(x)$, because $f(\beta_i^2) = f(\beta_i)^2 = 0$.
    why: >-
      That rule is for coefficients in $\mathrm{GF}(2)$. If $\beta_1$ is neither $0$ nor $1$, then
      $\beta_1^2$ is not a root of $x - \beta_1$.
  - text: >-
      Squaring the factored form gives $f(x)^2 = \prod_i (x - \beta_i^2)$.
    why: >-
      The left side has degree $2n$ and the right side degree $n$: the indeterminate is squared too.
