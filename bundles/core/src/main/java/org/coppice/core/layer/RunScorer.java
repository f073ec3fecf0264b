package org.coppice.core.layer;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the run of pieces that best translates a stretch of the source. Beside the {@link Evidence}
 * for each word, it weighs the run's length, its punctuation and what stands at its edges. The
 * weights were chosen on the odd lines of the benchmark {@code markup.sh}.
 */
final class RunScorer {
  private static final double SLOT = 10;
  private static final double COPY = 1000;

  /** Short words are the frequent ones, whose links say least. */
  private static final double FULL_WORD = 3;

  private static final double FOREIGN = 1.2;

  /** What a word at an edge costs, unless it is sure. */
  private static final double DOUBTFUL_EDGE = 0.8;

  /** What a short word costs there besides, as it is likely a function word. */
  private static final double SHORT_EDGE = 0.3;

  private static final double DISTANCE = 0.02;
  private static final double WORD_COUNT = 0.6;
  private static final double LENGTH = 0.75;
  private static final double LENGTH_SMOOTHING = 4;
  private static final double VERBATIM = 1;
  private static final double SENTENCE_EDGE = 2;
  private static final double SAME_NEIGHBOUR = 0.15;
  private static final double CAPITAL = 1;
  private static final double LABEL = 1.3;
  private static final double QUOTED = 0.7;
  private static final double WITHIN_WORD = 1;
  private static final double AT_HYPHEN = 0.2;
  private static final double STRAY_MARK = 0.6;
  private static final double UNPAIRED = 2;

  /** How many pieces an edge may lie from where the words alone would put it. */
  private static final int REACH = 40;

  private static final String QUOTES = "\"“”„«»";

  /** The marks of access keys and identifiers, which belong to their words. */
  private static final String JOINERS = "_&";

  private static final String STOPS = ".!?:…。";
  private static final String MARKS = STOPS + ",;–—()[]" + QUOTES;

  private final String source;
  private final Range held;
  private final String words;
  private final List<Piece> pieces;
  private final Casing casing;
  private final Range near;
  private final BitSet taken;

  /** The pieces' text, and sums over the pieces before each. */
  private final String text;

  private final int[] offsets;
  private final double[] merits;
  private final int[] spaces;
  private final int[] marks;
  private final int[] brackets;
  private final int[] quotes;

  RunScorer(
      String source,
      Range held,
      List<Piece> pieces,
      Range near,
      BitSet taken,
      Evidence evidence,
      Casing casing) {
    this.source = source;
    this.held = held;
    this.words = held.of(source);
    this.pieces = pieces.subList(near.start(), near.end());
    this.casing = casing;
    this.near = near;
    this.taken = taken.get(near.start(), near.end());
    int size = near.length();
    offsets = new int[size + 1];
    merits = new double[size + 1];
    spaces = new int[size + 1];
    marks = new int[size + 1];
    brackets = new int[size + 1];
    quotes = new int[size + 1];
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < size; i++) {
      Piece piece = this.pieces.get(i);
      String own = piece.kind == Piece.Kind.SLOT ? String.valueOf(Bare.SLOT) : piece.text;
      offsets[i + 1] = all.append(own).length();
      merits[i + 1] = merits[i] + merit(piece, near.start() + i, evidence);
      spaces[i + 1] = spaces[i] + count(own, " -");
      marks[i + 1] = marks[i] + count(own, MARKS);
      brackets[i + 1] = brackets[i] + count(own, "([") - count(own, ")]");
      quotes[i + 1] = quotes[i] + count(own, QUOTES);
    }
    text = all.toString();
  }

  private double merit(Piece piece, int at, Evidence evidence) {
    if (held.contains(piece.scope)) {
      return COPY;
    }
    if (piece.kind == Piece.Kind.WORD) {
      double sure = evidence.isFrom(at, held);
      return (sure < 0 ? FOREIGN : 1) * sure * Math.min(1, (piece.text.length() + 1) / FULL_WORD);
    }
    double weight = piece.kind == Piece.Kind.SLOT ? SLOT : COPY;
    return piece.sources.isEmpty() ? 0 : piece.isLinkedTo(held) ? weight : -weight;
  }

  /** The best run among all the pieces, which is empty if no word speaks for any. */
  Range best() {
    Range core = core();
    return core.length() == 0 ? core : around(core);
  }

  /** The best run near a guess. A translator's capitals can show it, though no link does. */
  Range near(Range guess) {
    return guess.length() == 0 || !pieces.get(guess.start() - near.start()).isVerbatim
        ? guess
        : around(new Range(guess.start() - near.start(), guess.end() - near.start()));
  }

  private Range around(Range core) {
    int ownSpaces = count(words, " -");
    int ownMarks = count(words, MARKS);
    int ownBrackets = count(words, "([") - count(words, ")]");
    int ownQuotes = count(words, QUOTES);
    int sentences = pieces.get(pieces.size() - 1).scope.end() - pieces.get(0).scope.start();
    double expected = (double) words.length() * text.length() / Math.max(words.length(), sentences);
    int firstEnd = Math.max(1, core.end() - REACH);
    double[] ends =
        IntStream.rangeClosed(firstEnd, Math.min(pieces.size(), core.end() + REACH))
            .mapToDouble(this::asEnd)
            .toArray();
    Range best = core;
    double most = Double.NEGATIVE_INFINITY;
    int lastStart = Math.min(pieces.size() - 1, core.start() + REACH);
    for (int start = Math.max(0, core.start() - REACH); start <= lastStart; start++) {
      double opening = asStart(start) - DISTANCE * Math.abs(start - core.start());
      int free = taken.nextSetBit(start) < 0 ? pieces.size() : taken.nextSetBit(start);
      int lastEnd = Math.min(free, firstEnd + ends.length - 1);
      for (int end = Math.max(start + 1, firstEnd); end <= lastEnd; end++) {
        int length = offsets[end] - offsets[start];
        double ratio = (length + LENGTH_SMOOTHING) / (expected + LENGTH_SMOOTHING);
        boolean paired =
            brackets[end] - brackets[start] == ownBrackets
                && (quotes[end] - quotes[start] - ownQuotes) % 2 == 0;
        double score =
            (merits[end] - merits[start])
                + opening
                + ends[end - firstEnd]
                - LENGTH * Math.abs(Math.log(ratio))
                - WORD_COUNT
                    * Math.abs(Math.log((spaces[end] - spaces[start] + 1.0) / (ownSpaces + 1)))
                - STRAY_MARK * Math.max(0, marks[end] - marks[start] - ownMarks)
                - (paired ? 0 : UNPAIRED)
                + (length == words.length() && text.startsWith(words, offsets[start])
                    ? VERBATIM
                    : 0)
                + (is(text, offsets[start] - 1, QUOTES) && is(text, offsets[end], QUOTES)
                    ? QUOTED
                    : 0);
        if (score > most) {
          most = score;
          best = new Range(start, end);
        }
      }
    }
    return new Range(near.start() + best.start(), near.start() + best.end());
  }

  /** The shortest run with the greatest sum of merits. */
  private Range core() {
    Range best = new Range(0, 0);
    double most = 0;
    int start = 0;
    for (int end = 1; end <= pieces.size(); end++) {
      double sum = taken.get(end - 1) ? 0 : merits[end] - merits[start];
      if (sum > most) {
        most = sum;
        best = new Range(start, end);
      } else if (sum <= 0) {
        start = end;
      }
    }
    return best;
  }

  private double asStart(int start) {
    Piece first = pieces.get(start);
    int at = offsets[start];
    boolean opens = CasePattern.startsSentence(text, at);
    double score = edge(start, at, held.start(), -1);
    if (opens && holdsSentences()) {
      score += SENTENCE_EDGE;
    }
    if (first.isVerbatim && Character.isUpperCase(words.charAt(0)) && !first.text.isEmpty()) {
      // A translator gives a label its capital, even where the word has none of its own.
      if (Character.isLowerCase(first.text.charAt(0))) {
        score -= CAPITAL;
      } else if (!opens && isOftenSmall(first.text)) {
        score += Casing.isCapitalized(first.text) ? LABEL : 0;
      }
    }
    return score;
  }

  private boolean isOftenSmall(String word) {
    return casing.usual(word).filter(Casing::isLower).isPresent()
        || casing.isRival(word.toLowerCase(casing.locale));
  }

  private double asEnd(int end) {
    boolean closes = endsSentence(text, offsets[end]);
    return edge(end - 1, offsets[end], held.end(), 1)
        + (closes && holdsSentences() ? SENTENCE_EDGE : 0);
  }

  private boolean holdsSentences() {
    return CasePattern.startsSentence(source, held.start()) && endsSentence(source, held.end());
  }

  private static boolean endsSentence(String text, int at) {
    return at == text.length() || is(text, at, STOPS) || is(text, at - 1, STOPS);
  }

  /**
   * How well an edge of the run is like that of the stretch.
   *
   * @param piece the outermost piece
   * @param step -1 at the start, and 1 at the end
   */
  private double edge(int piece, int at, int sourceAt, int step) {
    int outer = step < 0 ? at - 1 : at;
    int sourceOuter = step < 0 ? sourceAt - 1 : sourceAt;
    double score = outermost(piece, source.charAt(sourceOuter - step));
    if (Pairs.isWord(text, outer) && Pairs.isWord(text, outer - step)) {
      score += Pairs.isWord(source, sourceOuter) ? WITHIN_WORD : -WITHIN_WORD;
    } else if (is(text, outer, JOINERS) && !is(source, sourceOuter, JOINERS)) {
      score -= UNPAIRED;
    } else if (is(text, outer, "-")) {
      score -= AT_HYPHEN;
    }
    char next = neighbour(text, outer, step);
    return score
        + (next != ' ' && next == neighbour(source, sourceOuter, step) ? SAME_NEIGHBOUR : 0);
  }

  /**
   * How well a piece suits an edge.
   *
   * @param own the stretch's character at that edge
   */
  private double outermost(int at, char own) {
    Piece piece = pieces.get(at);
    double merit = merits[at + 1] - merits[at];
    boolean isShort = piece.text.length() < CasePattern.MAJOR;
    double doubt = (DOUBTFUL_EDGE + (isShort ? SHORT_EDGE : 0)) * Math.max(0, 1 - merit);
    if (piece.text.codePoints().anyMatch(Character::isLetterOrDigit)
        || piece.kind == Piece.Kind.SLOT
        || (piece.kind == Piece.Kind.COPY
            && merit > 0
            && (piece.scope.start() == held.start() || piece.scope.end() == held.end()))) {
      return -doubt;
    }
    boolean atEitherEdge = words.startsWith(piece.text) || words.endsWith(piece.text);
    if (piece.text.indexOf(own) >= 0 || (merit > 0 && atEitherEdge)) {
      return merit > 0 ? SAME_NEIGHBOUR : SAME_NEIGHBOUR - doubt;
    }
    return -doubt - (is(piece.text, 0, "()[]" + QUOTES) ? STRAY_MARK : COPY / 2);
  }

  /** The mark that comes next, or a space. A full stop says little, as word order differs. */
  private static char neighbour(String text, int from, int step) {
    int at = is(text, from, " ") ? from + step : from;
    return at < 0 || at >= text.length() || Pairs.isWord(text, at) || is(text, at, ".")
        ? ' '
        : text.charAt(at);
  }

  private static boolean is(String text, int at, String characters) {
    return at >= 0 && at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
  }

  private static int count(String text, String characters) {
    return (int) text.chars().filter(c -> characters.indexOf(c) >= 0).count();
  }
}
