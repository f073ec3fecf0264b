package org.coppice.transfer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.SignGrammar;
import org.coppice.signs.notation.Cursor;
import org.coppice.signs.notation.WordNotation;
import org.coppice.signs.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Equivalences between sets of signs, such as {@code miss(e,x,y) <-> manquer(e,y,x)}. Immutable.
 *
 * @param forward the entries that apply from left to right, in the file's order
 * @param backward those that apply from right to left, turned round
 */
record BilingualLexicon(List<Equivalence> forward, List<Equivalence> backward) {
  static BilingualLexicon read(Path file, @Nullable Charset encoding) throws IOException {
    var lexicon = new BilingualLexicon(new ArrayList<>(), new ArrayList<>());
    SourceFile.read(file, encoding, Progress.SILENT).statements().forEach(lexicon::readEntry);
    if (lexicon.forward.isEmpty() && lexicon.backward.isEmpty()) {
      throw new CoppiceException(file + ": no entry; write one, as in dog(x) <-> chien(x)");
    }
    return new BilingualLexicon(List.copyOf(lexicon.forward), List.copyOf(lexicon.backward));
  }

  /** The entries in whichever direction fits the two grammars better; forward if both do. */
  List<Equivalence> between(SignGrammar source, SignGrammar target) {
    return fit(backward, source, target) > fit(forward, source, target) ? backward : forward;
  }

  /** Why an entry can never be used with these grammars, if it cannot. */
  static Optional<String> misfit(Equivalence entry, SignGrammar source, SignGrammar target) {
    return misfit(entry.source(), source, "source")
        .or(() -> misfit(entry.target(), target, "target"));
  }

  private static Optional<String> misfit(
      List<Equivalence.Term> side, SignGrammar grammar, String role) {
    return side.stream()
        .flatMap(term -> grammar.check(term.constant()).stream())
        .findFirst()
        .map(why -> "in the " + role + " grammar, " + why);
  }

  private static double fit(List<Equivalence> entries, SignGrammar source, SignGrammar target) {
    return entries.stream()
        .mapToInt(entry -> misfit(entry, source, target).isEmpty() ? 1 : 0)
        .average()
        .orElse(0);
  }

  private void readEntry(Cursor in) {
    int start = in.mark();
    List<Equivalence.Term> left = side(in);
    boolean both = in.accept("<->");
    boolean leftward = both || in.accept("<-");
    if (!leftward) {
      in.expect("->", "'<->', '->' or '<-' between the two sides");
    }
    List<Equivalence.Term> right = side(in);
    in.expectEnd();
    if (!hints(left).equals(hints(right))) {
      throw in.errorAt(start, "the two sides have different hints; use each @label on both");
    }
    boolean usedForward = (both || !leftward) && !left.isEmpty();
    boolean usedBackward = leftward && !right.isEmpty();
    if (!usedForward && !usedBackward) {
      throw in.errorAt(start, "this entry translates nothing; give it a word to start from");
    }
    if (usedForward) {
      forward.add(new Equivalence(left, right, in.place(start)));
    }
    if (usedBackward) {
      backward.add(new Equivalence(right, left, in.place(start)));
    }
  }

  private static List<Equivalence.Term> side(Cursor in) {
    List<Equivalence.Term> terms = new ArrayList<>();
    while (!in.atEnd() && !in.sees("<-") && !in.sees("->")) {
      BagWord word = WordNotation.read(in);
      terms.add(new Equivalence.Term(word, in.accept("@") ? in.name("a hint's label") : ""));
    }
    return terms;
  }

  private static Set<String> hints(List<Equivalence.Term> side) {
    return side.stream()
        .map(Equivalence.Term::hint)
        .filter(hint -> !hint.isEmpty())
        .collect(Collectors.toSet());
  }
}
