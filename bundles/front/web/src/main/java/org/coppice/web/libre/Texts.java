package org.coppice.web.libre;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.core.text.WhiteSpace;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Deadline;

/** Translates the texts of one request, with their stretches side by side. */
record Texts(
    Translator translator,
    Predicate<String> hasExactMatch,
    BoundedExecutor executor,
    Deadline deadline) {
  /**
   * A text's translation.
   *
   * @param alternatives others, which differ from it and from each other
   * @param whole whether the engine had no problem with it
   */
  record Result(String text, List<String> alternatives, boolean whole) {}

  List<Result> translate(List<String> texts, int alternatives) throws IOException {
    List<List<Stretch>> cut =
        texts.stream().map(text -> Stretch.of(text, translator, hasExactMatch)).toList();
    List<BoundedExecutor.Task<List<Translation>>> pieces = new ArrayList<>();
    for (List<Stretch> stretches : cut) {
      for (Stretch stretch : stretches) {
        Request request = new Request(stretch.content(), 1 + alternatives, alternatives > 0, false);
        pieces.add(() -> translator.translate(request));
      }
    }
    List<List<Translation>> found = executor.runAll(deadline, pieces);
    List<Result> results = new ArrayList<>();
    int next = 0;
    for (List<Stretch> stretches : cut) {
      results.add(join(stretches, found.subList(next, next + stretches.size()), alternatives));
      next += stretches.size();
    }
    return results;
  }

  private static Result join(
      List<Stretch> stretches, List<List<Translation>> found, int alternatives) {
    List<String> versions =
        IntStream.rangeClosed(0, alternatives)
            .mapToObj(rank -> version(stretches, found, rank))
            .distinct()
            .toList();
    return new Result(
        versions.get(0),
        versions.subList(1, versions.size()),
        found.stream().allMatch(best -> best.get(0).problems().isEmpty()));
  }

  private static String version(List<Stretch> stretches, List<List<Translation>> found, int rank) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < stretches.size(); i++) {
      List<Translation> best = found.get(i);
      String next = stretches.get(i).before() + best.get(rank < best.size() ? rank : 0).text();
      // Sentences that stood without a space in Japanese need one in English.
      if (!text.isEmpty()
          && !next.isEmpty()
          && ".!?".indexOf(text.charAt(text.length() - 1)) >= 0
          && !WhiteSpace.is(next.charAt(0))) {
        text.append(' ');
      }
      text.append(next).append(stretches.get(i).after());
    }
    return text.toString();
  }
}
