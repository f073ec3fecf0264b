# Shake-and-Bake where the sign grammars cover a sentence, and the hiero model elsewhere.
stages:
  - grammars: {generators: [tncb, chart], budget: 200000}
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero}
  - lm: {use: kneser-ney, order: 4}
  - tune: {use: mert}
