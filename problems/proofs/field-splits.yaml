# Over GF(q), x^(q−1) − 1 is the product of x − β over all nonzero β.
follow-letters: true
given: >-
  Let $\alpha$ be a primitive element of $\mathrm{GF}(q)$: the least positive integer $e$ with
  $\alpha^e = 1$ is $q - 1$. Put $P(x) = \prod_{i=0}^{q-2} (x - \alpha^i)$.
claim: >-
  $x^{q-1} - 1 = P(x)$, and $P(x)$ has exactly one factor $x - \beta$ for each nonzero
  $\beta \in \mathrm{GF}(q)$.
steps:
  - id: roots
    points: 1
    text: >-
      Each power $\alpha^i$ is a root of $x^{q-1} - 1$, because
      $(\alpha^i)^{q-1} = (\alpha^{q-1})^i = 1$.
  - id: distinct
    points: 1
    text: >-
      The powers $\alpha^0, \dots, \alpha^{q-2}$ are distinct, because $\alpha^i = \alpha^j$ with
      $0 \le i < j \le q - 2$ would give $\alpha^{j-i} = 1$ with $0 < j - i < q - 1$.
  - id: divides
    needs: [roots, distinct]
    points: 1
    text: >-
      Distinct roots give coprime linear factors, so $P(x)$ divides $x^{q-1} - 1$.
  - id: equal
    needs: [divides]
    points: 1
    text: >-
      Both $x^{q-1} - 1$ and $P(x)$ are monic of degree $q - 1$, so their quotient is $1$ and they
      are equal.
  - id: all
    needs: [distinct]
    points: 1
    text: >-
      No power of $\alpha$ is zero and the field has just $q - 1$ nonzero elements, so each of these
      occurs in exactly one factor of $P(x)$.
false-steps:
  - text: >-
      Every element of $\mathrm{GF}(q)$ is a root of $x^{q-1} - 1$.
    why: >-
      Zero is not. It is a root of $x^q - x$.
  - text: >-
      Every polynomial of degree $q - 1$ over $\mathrm{GF}(q)$ has $q - 1$ roots in that field.
    why: >-
      It has at most that many. Over $\mathrm{GF}(3)$, the polynomial $x^2 + 1$ has none.
  - text: >-
      Two monic polynomials that have the same set of roots in $\mathrm{GF}(q)$ are equal.
    why: >-
      The polynomials $x - 1$ and $(x - 1)^2$ have the same set of roots.
