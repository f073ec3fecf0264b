package org.coppice.joint.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;

/** What a network predicts: one side's words in one direction, given the other side. */
enum View {
  FORWARD(false, false),
  BACKWARD(false, true),
  /** Predicts the source from the target, which charges a translation for what it leaves out. */
  INVERSE(true, false);

  private final boolean swapped;
  private final boolean reversed;

  View(boolean swapped, boolean reversed) {
    this.swapped = swapped;
    this.reversed = reversed;
  }

  String featureName() {
    return "joint-" + Settings.spelling(name());
  }

  /** The text with the predicted side as its target. */
  Bitext orient(Bitext text) {
    return swapped ? new Bitext(text.vocabulary(), text.target(), text.source()) : text;
  }

  Contexts contexts(AlignedPair pair, Lexicon lexicon) {
    int[] given = lexicon.number(swapped ? pair.target() : pair.source());
    int[] predicted = lexicon.number(swapped ? pair.source() : pair.target());
    Links links = pair.links();
    int[] packed = new int[links.size()];
    for (int link = 0; link < packed.length; link++) {
      int from = swapped ? links.target(link) : links.source(link);
      int to = swapped ? links.source(link) : links.target(link);
      packed[link] =
          reversed
              ? Links.pack(given.length - 1 - from, predicted.length - 1 - to)
              : Links.pack(from, to);
    }
    if (reversed) {
      IntArrays.reverse(given);
      IntArrays.reverse(predicted);
    }
    return new Contexts(given, predicted, Links.of(packed));
  }
}
