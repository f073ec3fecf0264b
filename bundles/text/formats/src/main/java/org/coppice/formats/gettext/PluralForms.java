package org.coppice.formats.gettext;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.formats.common.Languages;

/**
 * Writes CLDR's plural rules (UTS 35, part 3, section 5) as gettext's Plural-Forms. Like gettext's
 * own table, it leaves out the categories that only fractions or whole millions take.
 */
final class PluralForms {
  /** The forms of English, for a language that CLDR lacks. */
  static final String USUAL = "nplurals=2; plural=(n != 1);";

  private static final int LARGEST_SAMPLE = 1000;
  private static final List<String> CATEGORIES =
      List.of("zero", "one", "two", "few", "many", "other");
  private static final Pattern RELATION = Pattern.compile("([a-z])(?: % (\\d+))? (!?=) ([\\d.,]+)");

  private PluralForms() {}

  /** A language's rules, if CLDR has them. */
  static Optional<PluralRules> rules(String language) {
    String tag = Languages.normalize(language);
    // To CLDR "pt" is Brazil's Portuguese, and to gettext Portugal's.
    ULocale locale = ULocale.forLanguageTag(tag.equals("pt") ? "pt-PT" : tag);
    if (Stream.of(PluralRules.getAvailableULocales())
        .noneMatch(known -> known.getLanguage().equals(locale.getLanguage()))) {
      return Optional.empty();
    }
    return Optional.of(PluralRules.forLocale(locale));
  }

  /** The field's value for a language, if CLDR has its rules. */
  static Optional<String> of(String language) {
    return rules(language).map(PluralForms::field);
  }

  private static String field(PluralRules rules) {
    Set<String> taken =
        IntStream.rangeClosed(0, LARGEST_SAMPLE)
            .mapToObj(n -> rules.select(n))
            .collect(Collectors.toSet());
    List<String> forms = new ArrayList<>(CATEGORIES.stream().filter(taken::contains).toList());
    String last = forms.get(forms.size() - 1);
    if (forms.size() < CATEGORIES.size() && forms.remove("zero")) {
      forms.add("zero"); // gettext has the singular first.
    }
    StringBuilder expression = new StringBuilder();
    for (String form : forms) {
      if (!form.equals(last)) {
        expression
            .append(condition(rules, form))
            .append(" ? ")
            .append(forms.indexOf(form))
            .append(" : ");
      }
    }
    String plural =
        switch (expression.append(forms.indexOf(last)).toString()) {
          case "0" -> "0";
          case "n==1 ? 0 : 1" -> "(n != 1)";
          case "(n==0 || n==1) ? 0 : 1", "n<=1 ? 0 : 1", "n==0 || n==1 ? 0 : 1" -> "(n > 1)";
          default -> "(" + expression + ")";
        };
    return "nplurals=" + forms.size() + "; plural=" + plural + ";";
  }

  private static String condition(PluralRules rules, String category) {
    Matcher rule = Pattern.compile("\\b" + category + ": ([^@;]*)").matcher(rules.toString());
    if (!rule.find()) {
      throw new IllegalStateException("ICU gives no rule for " + category + " in " + rules);
    }
    StringJoiner any = new StringJoiner(" || ");
    for (String alternative : rule.group(1).split(" or ", -1)) {
      List<MatchResult> relations = RELATION.matcher(alternative).results().toList();
      if (relations.stream().allMatch(one -> isAboutInteger(one) || holdsForZero(one))) {
        any.add(
            relations.stream()
                .filter(PluralForms::isAboutInteger)
                .map(PluralForms::relation)
                .collect(Collectors.joining(" && ")));
      }
    }
    return any.toString();
  }

  /** The other operands describe a fraction or an exponent, so here they are 0. */
  private static boolean isAboutInteger(MatchResult relation) {
    return relation.group(1).matches("[ni]");
  }

  private static boolean holdsForZero(MatchResult relation) {
    return relation.group(4).matches("0\\b.*") == relation.group(3).equals("=");
  }

  private static String relation(MatchResult relation) {
    String n = relation.group(2) == null ? "n" : "n%" + relation.group(2);
    boolean within = relation.group(3).equals("=");
    List<String> tests = new ArrayList<>();
    for (String range : relation.group(4).split(",", -1)) {
      String[] ends = range.split("\\.\\.", -1);
      if (ends.length == 1) {
        tests.add(n + (within ? "==" : "!=") + ends[0]);
      } else if (ends[0].equals("0")) {
        tests.add(n + (within ? "<=" : ">") + ends[1]);
      } else if (within) {
        tests.add(n + ">=" + ends[0] + " && " + n + "<=" + ends[1]);
      } else {
        tests.add("(" + n + "<" + ends[0] + " || " + n + ">" + ends[1] + ")");
      }
    }
    return within && tests.size() > 1
        ? "(" + String.join(" || ", tests) + ")"
        : String.join(" && ", tests);
  }
}
