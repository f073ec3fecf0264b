package org.coppice.realiser.treebank;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.core.conllu.ConlluReader;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.io.LineReader;
import org.coppice.realiser.inflection.Inflector;
import org.coppice.realiser.precedence.Precedence;
import org.coppice.realiser.precedence.TreeWord;
import org.coppice.signs.bag.PendingBags;
import org.jspecify.annotations.Nullable;

/** An induced grammar, whose bags are unordered CoNLL-U trees. */
final class TreebankGrammar implements GenerationGrammar {
  private final DependencySigns signs;
  private final Precedence precedence;
  private final Spelling spelling;

  /** Null for a model of release 1, and for a treebank without lemmas. */
  private final @Nullable LemmaRealiser lemmas;

  TreebankGrammar(
      DependencySigns signs,
      Precedence precedence,
      Spelling spelling,
      @Nullable LemmaRealiser lemmas) {
    this.lemmas = lemmas;
    this.signs = signs;
    this.precedence = precedence;
    this.spelling = spelling;
  }

  @Override
  public Iterator<PendingBag> bags(InputStream in, String name, @Nullable Charset encoding)
      throws IOException {
    ConlluReader reader = new ConlluReader(LineReader.of(in, name, encoding), name);
    return PendingBags.from(() -> next(reader, name));
  }

  private Optional<PendingBag> next(ConlluReader reader, String name) {
    try {
      return Optional.ofNullable(reader.next())
          .map(tree -> PendingBags.at(tree.line(), () -> bag(tree, name)));
    } catch (ConlluReader.MalformedSentenceException e) {
      return Optional.of(
          PendingBags.at(
              e.line(),
              () -> {
                throw e;
              }));
    }
  }

  private Optional<Bag> bag(ConlluSentence tree, String name) {
    if (tree.words().size() > Bag.MAX_SIZE) {
      throw CoppiceException.at(
          name, tree.line(), "a bag holds at most " + Bag.MAX_SIZE + " words; split it");
    }
    if (tree.words().isEmpty()) {
      return Optional.empty();
    }
    List<String> warnings = tree.defect().stream().toList();
    if (lemmas == null || tree.words().stream().noneMatch(Inflector::lacksForm)) {
      return Optional.of(signs.bag(precedence.order(tree), TreeWord::form, warnings));
    }
    LemmaRealiser.Realised realised = lemmas.realise(tree);
    return Optional.of(
        signs.bag(realised.tree(), word -> realised.forms().get(word.position()), warnings));
  }

  @Override
  public String spell(List<String> words, boolean tokenized) {
    return tokenized ? String.join(" ", words) : spelling.spell(words);
  }
}
