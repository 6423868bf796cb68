# The check bits of a message, with the highest power on the left as in networking.
title: A cyclic redundancy check
conventions: {word-order: descending, polynomial-order: descending}
parts:
  - {ask: crc, points: 4}
