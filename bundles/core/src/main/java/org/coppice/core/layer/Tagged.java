package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.core.text.Placeable;
import org.coppice.core.text.Placeables;
import org.coppice.core.text.WhiteSpace;

/**
 * A text with paired tags, which can be put into a person's translation of the text without them.
 * That translation stays as it was written. Immutable.
 */
public final class Tagged {
  private final Bare bare;
  private final Typography typography;

  private Tagged(Bare bare, Typography typography) {
    this.bare = bare;
    this.typography = typography;
  }

  static Optional<Tagged> of(String text, Typography typography) {
    Claims claims = new Claims(text);
    Pairs.claimLinks(claims);
    claims.slotsIf("`<[", Code.SPAN);
    Pairs.claimTags(claims, true);
    List<Claims.Claim> pairs =
        claims.inOrder().stream().filter(claim -> claim.partner() >= 0).toList();
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(new Tagged(new Bare(text, pairs, Slot::of, false), typography));
  }

  /** The text without its paired tags. */
  public String untagged() {
    return bare.text;
  }

  /**
   * The translation with the tags.
   *
   * @param wording the links between the two sides of {@code pair}
   * @param pair {@link #untagged} and its translation, each lifted as a whole
   */
  public Message.Restored restore(Wording wording, PlainPair pair, Lexicon lexicon) {
    String text = pair.target().bare.original;
    List<List<Range>> sources = new ArrayList<>(Collections.nCopies(text.length(), List.of()));
    Alignment alignment = new Alignment(wording);
    for (Alignment.Word word : alignment.words) {
      Range place = pair.target().written(word.range());
      List<Range> own =
          word.sources().stream()
              .map(i -> pair.source().written(alignment.sourceWords.get(i)))
              .toList();
      IntStream.range(place.start(), place.end()).forEach(at -> sources.set(at, own));
    }
    List<Piece> pieces = pieces(text, sources);
    List<String> warnings = new ArrayList<>();
    new Projection(bare, pieces, typography, lexicon, warnings)
        .place(bare.enclosures(), new Range(0, bare.text.length()), new Range(0, pieces.size()));
    return new Message.Restored(
        pieces.stream().map(Piece::written).collect(Collectors.joining()), warnings);
  }

  /** No tag goes within a placeholder or an entity. */
  private List<Piece> pieces(String text, List<List<Range>> sources) {
    Map<Integer, Integer> ends = new HashMap<>();
    Evidence.UNIT.matcher(text).results().forEach(unit -> ends.put(unit.start(), unit.end()));
    Placeables.in(text).stream()
        .filter(one -> one.kind() != Placeable.Kind.NUMBER)
        .filter(one -> !bare.text.contains(one.text()) || !isCut(one.text()))
        .forEach(one -> ends.put(one.start(), one.end()));
    List<Piece> pieces = new ArrayList<>();
    Range scope = new Range(0, bare.text.length());
    for (int at = 0; at < text.length(); ) {
      String own = text.substring(at, ends.getOrDefault(at, at + 1));
      Piece.Kind kind = WhiteSpace.isBlank(own) ? Piece.Kind.SPACE : Piece.Kind.WORD;
      Piece piece = new Piece(kind, own, scope, sources.get(at));
      piece.isVerbatim = true;
      pieces.add(piece);
      at += own.length();
    }
    return pieces;
  }

  /** Whether the source has a tag within such a stretch. */
  private boolean isCut(String stretch) {
    int start = bare.text.indexOf(stretch);
    return !bare.boundaries.get(start + 1, start + stretch.length()).isEmpty();
  }
}
