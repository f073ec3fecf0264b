# The pipeline neural, with two more networks: one writes backwards, and one predicts the source.
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero, tight: false, min-composed-pairs: 2, pruned-gaps: 2}
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  - tune: {use: min-risk}
  - learn: {use: adagrad, tuner: min-risk}
  - neural
  - neural: {id: backward, direction: right-to-left}
  - neural: {id: inverse, direction: target-to-source}
  - tune: {id: rerank, use: min-risk, only: [neural], caution: 0.1, nbest: 30, save-as: default}
  - repair
  - confidence
