package org.coppice.signs.bag;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.signs.notation.Cursor;
import org.coppice.signs.notation.WordNotation;

/** Reads a bag from a line: words, with parentheses around those that probably belong together. */
public final class BagNotation {
  private final Cursor in;
  private final List<BagWord> words = new ArrayList<>();

  private BagNotation(Cursor in) {
    this.in = in;
  }

  /** The bag at a cursor, unless the line is empty. */
  public static Optional<Bag> read(Cursor in, Lexicon lexicon) {
    if (in.atEnd()) {
      return Optional.empty();
    }
    BagNotation reader = new BagNotation(in);
    Bracketing start = reader.group();
    in.expectEnd();
    return Optional.of(lexicon.bag(reader.words, start));
  }

  private Bracketing group() {
    List<Bracketing> parts = new ArrayList<>();
    do {
      if (in.accept("(")) {
        parts.add(in.nested(this::group));
        in.expect(")", "')'");
      } else if (words.size() == Bag.MAX_SIZE) {
        throw in.error("a bag holds at most " + Bag.MAX_SIZE + " words; split it");
      } else {
        parts.add(new Bracketing.Leaf(words.size()));
        words.add(WordNotation.read(in));
      }
    } while (in.accept(",") || !(in.atEnd() || in.sees(")")));
    return Bracketing.of(parts);
  }
}
