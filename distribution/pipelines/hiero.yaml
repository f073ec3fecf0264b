# The default: hierarchical phrase-based translation (Chiang 2007).
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero}
  - lm: {use: kneser-ney, order: 4}
  - tune: {use: mert}
