package org.coppice.formats.gettext;

import com.ibm.icu.text.PluralRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.core.text.Fidelity;
import org.coppice.formats.common.Tally;
import org.jspecify.annotations.Nullable;

/**
 * What each msgstr of a catalogue's messages translates. A plural form is named by the CLDR
 * category of most of its numbers, so that catalogues agree whatever the order of their forms.
 */
final class MessageForms {
  private static final Pattern EXPRESSION = Pattern.compile("\\bplural\\s*=([^;\\n]*)");
  private static final int LARGEST_SAMPLE = 200;
  private static final int ARABIC_FORMS = 6;

  /** A source text, and what its translation is for. */
  record Form(String source, Usage usage) {}

  private final Map<Long, List<Integer>> numbers = new HashMap<>();
  private final Optional<PluralRules> rules;

  MessageForms(String header, @Nullable String language) {
    rules = Optional.ofNullable(language).flatMap(PluralForms::rules);
    Matcher given = EXPRESSION.matcher(header);
    if (!given.find()) {
      given.reset(Optional.ofNullable(language).flatMap(PluralForms::of).orElse(""));
    }
    PluralExpression expression = new PluralExpression(given.find(0) ? given.group(1) : "");
    for (int n = 0; n <= LARGEST_SAMPLE; n++) {
      long form = expression.form(n).orElse(-1);
      numbers.computeIfAbsent(form, unused -> new ArrayList<>()).add(n);
    }
  }

  /**
   * The forms of a message.
   *
   * @param ids its msgid, and its msgid_plural if it has one
   * @param count how many forms a plural has
   */
  List<Form> of(@Nullable String context, List<String> ids, int count) {
    Usage usage = Usage.NONE.withContext(context == null ? "" : context);
    if (ids.size() == 1) {
      return List.of(new Form(ids.get(0), usage));
    }
    return IntStream.range(0, count)
        .mapToObj(
            form ->
                new Form(
                    ids.get(takesSingular(form, count, ids) ? 0 : 1),
                    usage.withPlural(category(form))))
        .toList();
  }

  /** Adds a pair for each of a message's translations. */
  void add(
      @Nullable String context,
      List<String> ids,
      List<String> translations,
      boolean reversed,
      Tally tally) {
    List<Form> forms = of(context, ids, translations.size());
    for (int i = 0; i < forms.size(); i++) {
      Form form = forms.get(i);
      tally.add(new TextPair(form.source(), translations.get(i), form.usage(), null), reversed);
    }
  }

  /** A form that also serves numbers such as 21 must show the number, as "one file" does not. */
  private boolean takesSingular(int form, int count, List<String> ids) {
    List<Integer> served = numbers.get((long) form);
    if (count == 1 || served == null) {
      return count > 1 && form == (count == ARABIC_FORMS ? 1 : 0);
    }
    return served.contains(1)
        && (served.get(served.size() - 1) == 1
            || Fidelity.toCodeIn(ids.get(1)).isKeptBy(ids.get(0)));
  }

  private String category(int form) {
    Map<String, Integer> votes = new TreeMap<>();
    for (int n : numbers.getOrDefault((long) form, List.of())) {
      // French has one form for 0 and 1, and some catalogues of Portuguese do too.
      rules.ifPresent(known -> votes.merge(known.select(n), n == 1 ? 2 : 1, Integer::sum));
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(String.valueOf(form));
  }
}
