# Rule-based translation (Whitelock 1992), from --source-grammar, --target-grammar and --lexicon.
# With --monolingual text, a language model ranks the sentences that the lexicon allows.
stages:
  - grammars: {generators: [tncb, chart], budget: 200000}
