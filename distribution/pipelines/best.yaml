# The default pipeline, with neural joint models that rerank its translations.
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero, tight: false, min-composed-pairs: 2, pruned-gaps: 2}
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  - tune: {use: min-risk}
  - learn: {use: adagrad, tuner: min-risk}
  - joint-model
  - tune: {id: rerank, use: min-risk, only: [joint], rounds: 2, save-as: default}
  - repair
  - confidence
