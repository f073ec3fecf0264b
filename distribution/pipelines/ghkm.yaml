# String-to-tree translation (Galley et al. 2006). The trees come from --trees, or from a parser.
stages:
  - tokenize: {lift: false}
  - parse: {use: opennlp}
  - align: {use: hmm}
  - extract:
      use: ghkm
      binarize: head
      keep-root: false
      compose: 4
      unaligned: all
      max-scope: 3
      merge-trees: true
      min-gapped-pairs: 2
      extra-scores: true
      soft-labels: true
  - unknown-words: {use: known-forms}
  - lm: {use: kneser-ney, order: 4}
  - lm: {id: classes, use: word-classes}
  - tune: {use: min-risk, beam: 30}
  - confidence
