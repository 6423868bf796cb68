# The conjugates of a field element are distinct until they return to it.
follow-letters: true
given: >-
  Let $\beta$ be an element of $\mathrm{GF}(q^m)$, and let $s$ be the least positive integer with
  $\beta^{q^s} = \beta$. There is one, since $\beta^{q^m} = \beta$.
claim: >-
  The conjugates $\beta, \beta^q, \dots, \beta^{q^{s-1}}$ are distinct.
steps:
  - id: suppose
    points: 1
    text: >-
      Suppose, for a contradiction, that $\beta^{q^i} = \beta^{q^j}$ for some $i$ and $j$ with
      $0 \le i < j < s$.
  - id: raise
    needs: [suppose]
    points: 2
    text: >-
      Raising $\beta^{q^i}$ and $\beta^{q^j}$ to the power $q^{s-j}$ gives
      $\beta^{q^{s-j+i}} = \beta^{q^s} = \beta$.
  - id: range
    needs: [suppose]
    points: 1
    text: >-
      The integer $s - j + i$ is positive because $j < s$, and less than $s$ because $i < j$.
  - id: contradiction
    needs: [raise, range]
    points: 1
    text: >-
      The integer $s - j + i$ contradicts the choice of $s$ as the least, so no two of the
      conjugates are equal.
false-steps:
  - text: >-
      Powers of $\beta$ that have different exponents are different elements.
    why: >-
      The field is finite, so powers repeat: $\beta^{q^m} = \beta^1$.
  - text: >-
      The integer $s$ is the multiplicative order of $\beta$.
    why: >-
      A primitive element of $\mathrm{GF}(8)$ has order $7$, and with $q = 2$ it has $s = 3$.
  - text: >-
      Every element of $\mathrm{GF}(q^m)$ has $m$ distinct conjugates, so $s = m$.
    why: >-
      The element $1$ has $s = 1$, whatever $m$ is.
