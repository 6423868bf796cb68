# For matrices in standard form, the image of G is the kernel of H.
follow-letters: true
given: >-
  Let $0 < k < n$, and let $P$ be a $k \times (n-k)$ matrix over a field $F$. Put $G = (I_k \mid P)$
  and $H = (-P^{\mathsf{T}} \mid I_{n-k})$. With words as rows, $\mathrm{im}\,G$ is the space of all
  $mG$ with $m \in F^k$, and $\mathrm{ker}\,H$ is the space of all $w \in F^n$ with
  $H w^{\mathsf{T}} = 0$.
claim: >-
  $\mathrm{im}\,G = \mathrm{ker}\,H$.
steps:
  - id: product
    points: 1
    text: >-
      Multiplying block by block gives
      $H G^{\mathsf{T}} = -P^{\mathsf{T}} I_k + I_{n-k} P^{\mathsf{T}} = 0$.
  - id: inside
    needs: [product]
    points: 1
    text: >-
      Every $m \in F^k$ has $H (mG)^{\mathsf{T}} = H G^{\mathsf{T}} m^{\mathsf{T}} = 0$, so
      $\mathrm{im}\,G \subseteq \mathrm{ker}\,H$.
  - id: image
    points: 1
    text: >-
      The block $I_k$ makes the $k$ rows of $G$ independent, so $\mathrm{im}\,G$ has dimension $k$.
  - id: rank
    points: 1
    text: >-
      The block $I_{n-k}$ makes the rows of $H$ independent, so $H$ has rank $n - k$.
  - id: kernel
    needs: [rank]
    points: 1
    text: >-
      By the rank–nullity theorem, $\mathrm{ker}\,H$ has dimension $n - (n - k) = k$.
  - id: equal
    needs: [inside, image, kernel]
    points: 1
    text: >-
      A subspace that has the same finite dimension as the space around it is that space, so
      $\mathrm{im}\,G = \mathrm{ker}\,H$.
false-steps:
  - text: >-
      Any two subspaces of $F^n$ that have the same dimension are equal.
    why: >-
      One has to lie inside the other. The words $10$ and $01$ span different subspaces of dimension
      $1$.
  - text: >-
      The rows of $H$ are a basis of $\mathrm{ker}\,H$.
    why: >-
      They are orthogonal to the kernel, and need not lie in it. For $P = 0$, no row of $H$ does.
  - text: >-
      The block $I_k$ gives $G G^{\mathsf{T}} = I_k$, so $G^{\mathsf{T}}$ is a right inverse of $G$.
    why: >-
      The product is $I_k + P P^{\mathsf{T}}$. For the binary matrix $G = (1 \mid 1)$ it is zero.
