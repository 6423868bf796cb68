# A toy McEliece system on the Hamming code of length 7: the public key, encryption and decryption.
title: A toy McEliece system
code: {family: hamming, r: 3, given: both}
let:
  S: random_matrix(4, 4, rank=4)
  order: random_sample(range(7), 7)
  P: transpose(matrix([rows(identity(7))[j] for j in order]))
  m: random_word(4)
  e: random_word(7, weight=1)
  secret: random_word(4)
  y: secret * S * C.G * P + random_word(7, weight=1)
require: [weight(m) >= 2, weight(secret) >= 2, m != secret]
text: |
  Alice keeps the code $C$ below secret, together with the matrices
  $$S = << S >>, \qquad S^{-1} = << S^-1 >>$$
  and a permutation matrix $P$. It turns a word $x$ into $xP = (<% for i, j in enumerate(order) %><< ", " if i else "" >>x_<< j + 1 >><% endfor %>)$.
parts:
  - ask: own
    points: 4
    text: Find her public key $G' = SGP$.
    answers:
      public: {label: $G'$, value: S * C.G * P}
    solution: |
      Each row of $S$ says which rows of $G$ to add:
      $$SG = << S * C.G >>.$$
      Then take its columns in the order $<< [j + 1 for j in order] >>$.
  - ask: own
    points: 2
    text: Bob encrypts $m = << m >>$ with the error $e = << e >>$. Find what he sends, $mG' + e$.
    answers:
      cipher: {label: Ciphertext, value: m * public + e}
    solution: |
      Add the rows $<< [i + 1 for i in support(m)] >>$ of $G'$, which gives $mG' = << m * public >>$. Then add $e$.
  - ask: own
    points: 6
    text: |
      Alice receives another ciphertext, $y = << y >>$. Undo the permutation, correct the error, and find the plaintext.
    answers:
      unpermuted: {label: '$yP^{-1}$', value: y * P^-1}
      codeword: {label: Nearest codeword, value: 'nearest(C, unpermuted)[0]'}
      plaintext:
        value: message(C, codeword) * S^-1
    solution: |
      The bits of $y$ go back to the places $<< [j + 1 for j in order] >>$, which gives $<< unpermuted >>$.
      That is a codeword of $C$ plus one error, since a permutation keeps the weight of the error.

      Its syndrome $<< syndrome(C, unpermuted) >>$ is column << min(support(unpermuted + codeword)) + 1 >> of $H$, so flip that bit.
      The codeword $<< codeword >>$ is the sum of the rows $<< [i + 1 for i in support(message(C, codeword))] >>$ of $G$.
      So the plaintext times $S$ is $<< message(C, codeword) >>$. Multiply that by $S^{-1}$.
