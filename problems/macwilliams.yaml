# A code's weights by listing, and its dual's by the MacWilliams identity.
title: The MacWilliams identity
code: {n: [6, 7], k: 2, d: [3, 4]}
parts:
  - {ask: weights, points: 2}
  - {ask: macwilliams, points: 5}
