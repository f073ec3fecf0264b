package org.coppice.realiser.treebank;

import java.io.IOException;
import java.util.List;
import org.coppice.api.Work;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;
import org.coppice.realiser.inflection.Inflector;
import org.coppice.realiser.precedence.Precedence;

/**
 * Realises trees of lemmas. It guesses each form, orders the guesses, and then inflects each word
 * among its neighbours. Its precedence is learned on such guesses, since one that has seen real
 * forms relies on the capital that starts a sentence. Immutable and thread-safe.
 */
record LemmaRealiser(Inflector inflector, Precedence precedence) {
  /** An ordered tree, and the forms of its words by their positions. */
  record Realised(Precedence.Ordered tree, List<String> forms) {}

  static LemmaRealiser train(List<ConlluSentence> treebank, int epochs, Work work) {
    Inflector inflector = Inflector.train(treebank, work.seed());
    List<ConlluSentence> guessed = treebank.stream().map(inflector::guess).toList();
    // Without capitals the order is harder to learn, and it gains from more passes.
    return new LemmaRealiser(inflector, Precedence.train(guessed, epochs + epochs / 2, work));
  }

  static LemmaRealiser read(BinaryInput in) {
    return new LemmaRealiser(Inflector.read(in), Precedence.read(in));
  }

  void write(BinaryOutput out) throws IOException {
    inflector.write(out);
    precedence.write(out);
  }

  Realised realise(ConlluSentence tree) {
    Precedence.Ordered ordered = precedence.order(inflector.guess(tree));
    return new Realised(ordered, inflector.inflect(tree, ordered.sequence()));
  }
}
