# The rules and features of stock Moses's hierarchical system, with short tuning. The links are given.
stages:
  - tokenize
  - align
  - extract:
      use: hiero
      tight: false
      tight-gaps: false
      min-gap: 2
      added-rules: false
      smoothing: none
      min-composed-pairs: 1
  - lm: {use: kneser-ney, order: 4}
  - features: {use: [rule-scores, penalties]}
  - tune: {use: mert, beam: 30, rounds: 5}
