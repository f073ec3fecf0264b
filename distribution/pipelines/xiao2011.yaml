# The set-up of Xiao, Liu, Liu and Lin (2011).
stages:
  - tokenize
  - align: {use: diagonal}
  - extract: {use: hiero, tight: true, added-rules: true, min-composed-pairs: 2, max-added-share: 0.1, smoothing: none}
  - lm: {use: kneser-ney, order: 4}
  - tune: {use: mert}
  - learn:
      use: sgd
      forest: neighbours
      objective: likelihood
      rivals: 20
      grain: 0.001
      least-weight: 0
      operators: [lexicalize, generalize]
      features: [word-context]
      epochs: 5
      choose-epoch: true
      batch: 1
      tight: true
      count-prior: 1
      avoid-added: false
      leave-one-out: false
      folds: 1
      tuner: none
