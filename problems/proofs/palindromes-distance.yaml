# The palindromes of length n have distance 2 for even n, and 1 for odd n.
follow-letters: true
given: >-
  Let $n \ge 1$. A word $(c_1, \dots, c_n)$ over $\mathrm{GF}(q)$ is a *palindrome* if
  $c_i = c_{n+1-i}$ for all $i$, and position $n + 1 - i$ is the *mirror* of position $i$. Let $d$
  be the minimum distance of the code of all these palindromes.
claim: >-
  If $n$ is even, then $d = 2$. If $n$ is odd, then $d = 1$.
steps:
  - id: mirror
    points: 1
    text: >-
      Two palindromes that differ in some position differ in its mirror too.
  - id: middle
    points: 1
    text: >-
      Position $i$ is its own mirror if and only if $2i = n + 1$, which holds for one position if
      $n$ is odd and for none if $n$ is even.
  - id: lower
    needs: [mirror, middle]
    points: 1
    text: >-
      If $n$ is even, two distinct palindromes differ in at least two positions.
  - id: upper
    points: 1
    text: >-
      If $n$ is even, the word with $1$ at both ends and $0$ elsewhere is a palindrome at distance
      $2$ from the zero palindrome.
  - id: even
    needs: [lower, upper]
    points: 1
    text: >-
      If $n$ is even, then $d \ge 2$ and $d \le 2$, so $d = 2$.
  - id: odd
    needs: [middle]
    points: 2
    text: >-
      If $n$ is odd, the word with $1$ in the position that is its own mirror and $0$ elsewhere is a
      palindrome at distance $1$ from the zero palindrome, so $d = 1$.
false-steps:
  - text: >-
      Whatever $n$ is, every palindrome has even weight, because its nonzero symbols come in pairs.
    why: >-
      The middle symbol of a word of odd length has no partner: $010$ has weight $1$.
  - text: >-
      If $n$ is even, any two distinct palindromes differ in exactly two positions.
    why: >-
      The palindromes $0000$ and $1111$ differ in four.
  - text: >-
      If $n$ is odd, any two distinct palindromes differ in the middle position.
    why: >-
      The palindromes $000$ and $101$ agree there.
