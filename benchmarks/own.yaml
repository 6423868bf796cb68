title: Own questions
problems:
  - let:
      p: random_distribution(4)
    text: A source has the probabilities $<< p >>$.
    parts:
      - ask: own
        text: Find its entropy, and the mean length of a Huffman code.
        answers:
          H: entropy(p)
          mean: sum(x * len(w) for x, w in zip(p, huffman(p)))
        solution: One Huffman code is $<< huffman(p) >>$.
  - code: {generator: [100001110110, 010011101011, 001101011101]}
    let:
      r: random_codeword(C) + random_word(C.n, weight=3)
    text: The word $r = << r >>$ arrives.
    parts:
      - ask: own
        text: How far is $r$ from the code, and which codewords are that near?
        answers:
          least: min(distance(r, w) for w in C.codewords)
          near: "{w for w in C.codewords if distance(r, w) == least}"
  - let:
      n: random_integer(10, 400)
      t: random_integer(1, 4)
    require: [2 * t < n]
    parts:
      - ask: own
        text: How many check bits does a code of length << n >> need to correct << t >> errors?
        answers:
          ball: ball(n, t, 2)
          bits: ceil(log2(ball))
