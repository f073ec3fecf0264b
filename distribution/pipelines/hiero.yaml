# The default: hierarchical phrase-based translation (Chiang 2007).
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero, tight: false, min-composed-pairs: 2, pruned-gaps: 2}
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  - tune: {use: min-risk}
  - learn: {use: adagrad, tuner: min-risk}
  - repair
  - confidence
