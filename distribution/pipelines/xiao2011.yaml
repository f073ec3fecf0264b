# The set-up of Xiao, Liu, Liu and Lin (2011).
stages:
  - tokenize
  - align: {use: diagonal}
  - extract: {use: hiero, tight: true, added-rules: true, min-composed-pairs: 2, max-added-share: 0.1, smoothing: none}
  - lm: {use: kneser-ney, order: 4}
  - tune: {use: mert}
