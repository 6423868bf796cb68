# A code detects r errors if and only if d > r.
follow-letters: true
given: >-
  Let $C$ be a code with at least two words and minimum distance $d$, and let $r \ge 1$ be an
  integer. The Hamming distance is written $d(\cdot, \cdot)$. The code *detects $r$ errors* if
  changing a codeword in at least one and at most $r$ positions never gives a codeword.
claim: >-
  $C$ detects $r$ errors if and only if $d > r$.
steps:
  - id: received
    points: 1
    text: >-
      Let $c$ be any codeword, and let $w$ be any word that comes from $c$ by changing at least one
      and at most $r$ positions.
  - id: too-close
    needs: [received]
    points: 1
    text: >-
      If $d > r$, then $0 < d(c, w) < d$, a distance that no two codewords have.
  - id: detects
    needs: [too-close]
    points: 1
    text: >-
      If $d > r$, then $w$ is never a codeword, which means that $C$ detects $r$ errors.
  - id: closest
    points: 1
    text: >-
      Choose codewords $u$ and $v$ with $d(u, v) = d$, as the definition of the minimum distance
      allows.
  - id: reachable
    needs: [closest]
    points: 1
    text: >-
      If $d \le r$, then $v$ comes from $u$ by changing at least one and at most $r$ positions.
  - id: misses
    needs: [reachable]
    points: 1
    text: >-
      If $d \le r$, the change from $u$ to the codeword $v$ shows that $C$ does not detect $r$
      errors.
false-steps:
  - text: >-
      If $d \le r$, then any two codewords differ in at most $r$ positions.
    why: >-
      The minimum distance belongs to the closest pair only. In $\{000, 001, 111\}$ it is $1$, and
      two words differ in $3$ positions.
  - text: >-
      If $d > r$, then $c$ is nearer to $w$ than any other codeword is.
    why: >-
      That is correction, which needs $d > 2r$. In $\{000, 111\}$ with $r = 2$, the word $110$ comes
      from $000$ and is nearer to $111$.
  - text: >-
      If $d \le r$, then changing any $d$ positions of $u$ gives a codeword.
    why: >-
      Only some changes do. In $\{000, 011\}$, changing the first two positions of either word gives
      no codeword.
