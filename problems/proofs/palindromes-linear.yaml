# The palindromes of length n form a linear code of dimension ⌈n/2⌉.
follow-letters: true
given: >-
  Let $n \ge 1$ and $h = \lceil n/2 \rceil$. A word $(c_1, \dots, c_n)$ over $\mathrm{GF}(q)$ is a
  *palindrome* if $c_i = c_{n+1-i}$ for all $i$. Let $C$ be the set of these palindromes.
claim: >-
  $C$ is a linear code of dimension $h$.
steps:
  - id: zero
    points: 1
    text: >-
      The zero word is a palindrome, because all of its symbols are equal.
  - id: closed
    points: 2
    text: >-
      For palindromes $u$ and $v$ and a scalar $\lambda$, we have
      $u_i + \lambda v_i = u_{n+1-i} + \lambda v_{n+1-i}$ for all $i$, so $u + \lambda v$ is a
      palindrome.
  - id: linear
    needs: [zero, closed]
    points: 1
    text: >-
      A set of words that contains the zero word and is closed under sums and scalar multiples is a
      subspace, so $C$ is a linear code.
  - id: pairs
    points: 1
    text: >-
      Each set $\{i, n+1-i\}$ of mirror positions contains exactly one of the positions $1, \dots, h$.
  - id: count
    needs: [pairs]
    points: 1
    text: >-
      Each choice of $c_1, \dots, c_h$ extends to exactly one palindrome, so $C$ has $q^h$ words.
  - id: dimension
    needs: [linear, count]
    points: 1
    text: >-
      A linear code of dimension $k$ has $q^k$ words, so the dimension of $C$ is $h$.
false-steps:
  - text: >-
      Whatever $n$ is, the positions fall into $n/2$ pairs of two mirror positions, so $C$ has
      $q^{n/2}$ words.
    why: >-
      For odd $n$ the middle position is its own mirror. There are $4$ binary palindromes of length
      $3$.
  - text: >-
      Any set of words that contains the zero word and is closed under reversal is a linear code.
    why: >-
      The binary set $\{00, 01, 10\}$ has both properties, and lacks the sum $11$.
  - text: >-
      The first $h$ unit vectors are palindromes, and form a basis of $C$.
    why: >-
      For $n \ge 2$, the word $(1, 0, \dots, 0)$ is not a palindrome.
