# A Hiero system with one language model and short tuning, for benchmarks that are not about training.
stages:
  - tokenize
  - align: {use: hmm}
  - extract: {use: hiero}
  - lm: {use: kneser-ney, order: 4}
  - features: {use: [rule-scores, penalties]}
  - tune: {use: mert, beam: 30, rounds: 4}
