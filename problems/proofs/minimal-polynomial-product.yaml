# The minimal polynomial of a field element is the product over its conjugates.
follow-letters: true
given: >-
  Let $\beta$ be an element of $F = \mathrm{GF}(q^m)$, and let $s$ be the least positive integer
  with $\beta^{q^s} = \beta$. The *minimal polynomial* $M(x)$ of $\beta$ is the monic polynomial of
  least degree over $\mathrm{GF}(q)$ that has $\beta$ as a root. Put
  $P(x) = \prod_{i=0}^{s-1} (x - \beta^{q^i})$. You may use that the conjugates
  $\beta, \beta^q, \dots, \beta^{q^{s-1}}$ are distinct, and that the map $u \mapsto u^q$ of $F$
  respects sums and products and fixes exactly the elements of $\mathrm{GF}(q)$.
claim: >-
  $M(x) = P(x)$.
steps:
  - id: permutes
    points: 1
    text: >-
      The map $u \mapsto u^q$ permutes the $s$ conjugates in a cycle, because $\beta^{q^s} = \beta$.
  - id: fixed
    needs: [permutes]
    points: 1
    text: >-
      Raising each coefficient of $P(x)$ to the power $q$ gives $\prod_i (x - (\beta^{q^i})^q)$,
      which has the same factors as $P(x)$. So each coefficient is fixed, and lies in
      $\mathrm{GF}(q)$.
  - id: degree
    needs: [fixed]
    points: 1
    text: >-
      Since $P(x)$ is a monic polynomial over $\mathrm{GF}(q)$ with the root $\beta$, the definition
      of $M(x)$ gives $\deg M \le \deg P$.
  - id: commutes
    points: 1
    text: >-
      Every $u \in F$ has $M(u^q) = M(u)^q$, because the coefficients of $M(x)$ lie in
      $\mathrm{GF}(q)$.
  - id: roots
    needs: [commutes]
    points: 1
    text: >-
      By induction from $M(\beta) = 0$, every conjugate of $\beta$ is a root of $M(x)$.
  - id: divides
    needs: [roots]
    points: 1
    text: >-
      Distinct roots give coprime linear factors, so $P(x)$ divides $M(x)$.
  - id: equal
    needs: [degree, divides]
    points: 1
    text: >-
      A monic divisor of the monic $M(x)$ whose degree is at least $\deg M$ is $M(x)$ itself, so
      $M(x) = P(x)$.
false-steps:
  - text: >-
      Each factor $x - \beta^{q^i}$ has its coefficients in $\mathrm{GF}(q)$, so their product does.
    why: >-
      Unless $\beta$ lies in $\mathrm{GF}(q)$, no conjugate does. Only the whole product has its
      coefficients there.
  - text: >-
      Every power of $\beta$ is a root of $M(x)$, because $M(\beta^i) = M(\beta)^i$.
    why: >-
      The rule holds for the exponents $q^j$, and not for all. A root $\beta$ of $x^2 + x + 1$ in
      $\mathrm{GF}(4)$ has $\beta^3 = 1$, which is not a root.
  - text: >-
      The minimal polynomial of every element of $F$ has degree $m$.
    why: >-
      The element $1$ has the minimal polynomial $x - 1$, whatever $m$ is.
