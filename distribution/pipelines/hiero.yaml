# The default: hierarchical phrase-based translation (Chiang 2007).
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero, tight: false, min-composed-pairs: 2, pruned-gaps: 2}
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  - tune: {use: min-risk}
  # Learning starts the second tuning near its goal, so that one is cautious and short.
  - learn: {use: adagrad, tuner: min-risk, caution: 3, rounds: 3}
