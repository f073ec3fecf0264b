package org.coppice.core.plural;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.jspecify.annotations.Nullable;

/** A message in ICU's MessageFormat that has a plural, select or selectordinal argument. */
public final class IcuMessage {
  private static final Pattern CHOICE =
      Pattern.compile("\\{\\s*+[^\\s{},]{1,80}+\\s*+,\\s*+(plural|select|selectordinal)\\s*+,");

  /** These must not be repeated, or would change their meaning within a branch. */
  private static final Pattern IMMOVABLE = Pattern.compile("#|</?[gx]\\d|%");

  final String text;
  final List<Piece> pieces;

  private IcuMessage(String text, List<Piece> pieces) {
    this.text = text;
    this.pieces = pieces;
  }

  /** The message that a text is, if it is a valid one with branches. */
  public static Optional<IcuMessage> of(String text) {
    return CHOICE.matcher(text).find()
        ? MessageParser.parse(text)
            .filter(pieces -> pieces.stream().anyMatch(Piece.Choice.class::isInstance))
            .map(pieces -> new IcuMessage(text, wholeSentences(pieces)))
        : Optional.empty();
  }

  /** Moves the words around a lone choice into its branches, as they may have to agree with it. */
  private static List<Piece> wholeSentences(List<Piece> pieces) {
    List<Piece> choices = pieces.stream().filter(Piece.Choice.class::isInstance).toList();
    if (choices.size() != 1) {
      return pieces;
    }
    Piece.Choice choice = (Piece.Choice) choices.get(0);
    List<Piece> before = pieces.subList(0, pieces.indexOf(choice));
    List<Piece> after = pieces.subList(before.size() + 1, pieces.size());
    if (IMMOVABLE.matcher(Piece.pattern(before) + Piece.pattern(after)).find()) {
      return pieces;
    }
    Map<String, List<Piece>> branches = new LinkedHashMap<>();
    choice
        .branches()
        .forEach(
            (selector, branch) ->
                branches.put(
                    selector,
                    wholeSentences(
                        Stream.of(before, branch, after).flatMap(List::stream).toList())));
    return List.of(choice.with(branches));
  }

  /** Whether a translation is a valid message with the same choices, and no other argument. */
  public boolean isKeptBy(String translation) {
    return of(translation)
        .filter(other -> names(other.pieces, true).equals(names(pieces, true)))
        .filter(other -> names(pieces, false).containsAll(names(other.pieces, false)))
        .isPresent();
  }

  private static Set<String> names(List<Piece> pieces, boolean choicesOnly) {
    Set<String> names = new HashSet<>();
    for (Piece piece : pieces) {
      if (piece instanceof Piece.Choice choice) {
        names.add("{" + choice.name() + "}");
        choice.branches().values().forEach(branch -> names.addAll(names(branch, choicesOnly)));
      } else if (piece instanceof Piece.Slot slot
          && !choicesOnly
          && !slot.pattern().startsWith("'")) {
        names.add(slot.shown());
      }
    }
    return names;
  }

  /** The plain pairs that a person's translation of this message teaches, one for each branch. */
  public List<TextPair> pairs(
      IcuMessage translation, Usage usage, @Nullable String from, @Nullable String to) {
    List<TextPair> pairs = new ArrayList<>();
    pair(pieces, translation.pieces, usage, new BranchChoice(from, to), pairs);
    return pairs;
  }

  private static void pair(
      List<Piece> source,
      List<Piece> target,
      Usage usage,
      BranchChoice rules,
      List<TextPair> pairs) {
    Branch one = new Branch(source);
    Branch other = new Branch(target);
    if (one.hasWords() && other.hasWords()) {
      pairs.add(new TextPair(one.text(), other.text(), usage, null));
    }
    for (Piece.Choice translated : choices(target)) {
      for (Piece.Choice choice : choices(source)) {
        if (choice.name().equals(translated.name())) {
          translated
              .branches()
              .forEach(
                  (selector, branch) ->
                      rules
                          .source(choice, selector)
                          .ifPresent(
                              original ->
                                  pair(
                                      original,
                                      branch,
                                      BranchChoice.usage(usage, choice, selector),
                                      rules,
                                      pairs)));
          break;
        }
      }
    }
  }

  private static List<Piece.Choice> choices(List<Piece> pieces) {
    return pieces.stream()
        .filter(Piece.Choice.class::isInstance)
        .map(Piece.Choice.class::cast)
        .toList();
  }
}
