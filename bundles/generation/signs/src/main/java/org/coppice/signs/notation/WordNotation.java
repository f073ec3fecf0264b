package org.coppice.signs.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.coppice.api.generation.BagWord;

/** Reads a word of a bag or of a bilingual lexicon: {@code chase(e,x,y)[TENSE=past, -NEG]}. */
public final class WordNotation {
  private static final String RESERVED = "()[]=,@#<>|";

  private WordNotation() {}

  /** Reads one word. Its indices and features must follow it without a space. */
  public static BagWord read(Cursor in) {
    String name = text(in, "a word");
    List<String> indices = new ArrayList<>();
    if (in.touches('(')) {
      in.accept("(");
      do {
        indices.add(in.name("an index, such as x"));
      } while (in.accept(","));
      in.expect(")", "',' or ')' after an index");
    }
    SortedMap<String, String> features = new TreeMap<>();
    if (in.touches('[')) {
      features(in, "", features);
    }
    return new BagWord(name, indices, features);
  }

  private static Map<String, String> features(Cursor in, String path, Map<String, String> values) {
    in.accept("[");
    while (!in.accept("]")) {
      if (in.accept("+")) {
        values.put(path + text(in, "a feature"), "True");
      } else if (in.accept("-")) {
        values.put(path + text(in, "a feature"), "False");
      } else {
        String feature = path + text(in, "a feature or ']'");
        in.expect("=", "'=' after the feature " + feature);
        if (in.sees("[")) {
          in.nested(() -> features(in, feature + ".", values));
        } else {
          values.put(feature, text(in, "a value"));
        }
      }
      if (!in.sees("]")) {
        in.expect(",", "',' or ']'");
      }
    }
    return values;
  }

  private static String text(Cursor in, String description) {
    if (in.seesQuote()) {
      return in.quoted();
    }
    String text = in.run(c -> RESERVED.indexOf(c) < 0);
    if (text.isEmpty()) {
      throw in.expected(description);
    }
    return text;
  }
}
