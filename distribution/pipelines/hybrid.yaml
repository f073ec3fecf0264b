# Shake-and-Bake where the sign grammars cover a sentence, and the hiero model elsewhere.
stages:
  - grammars: {generators: [tncb, chart], budget: 200000}
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero, tight: false, min-composed-pairs: 2, pruned-gaps: 2}
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  # MERT finds the neighbourhood and the length; MIRA's weights then carry over better to new text.
  - tune: {id: rough-tune, use: mert, beam: 30, rounds: 4, brevity: 1.5}
  - tune: {id: tune, use: batch-mira, beam: 30, rounds: 5}
  - learn: {use: adagrad, tuner: batch-mira, rounds: 5}
