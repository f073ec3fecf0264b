package org.coppice.formats.gettext;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.PluralRules;
import com.ibm.icu.util.ULocale;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PluralFormsTest {
  @Test
  void groupsTheNumbersAsIcuDoesInEveryLanguage() {
    assertThat(PluralRules.getAvailableULocales()).hasSizeGreaterThan(200);
    for (ULocale locale : PluralRules.getAvailableULocales()) {
      if (locale.getName().matches("|root|pt")) {
        continue;
      }
      String field =
          PluralForms.of(locale.toLanguageTag()).orElseThrow(() -> new AssertionError(locale));
      List<String> tokens =
          Pattern.compile("\\d+|[<>!=]=|&&|\\|\\||\\S")
              .matcher(field.substring(field.indexOf(" plural=") + 8))
              .results()
              .map(MatchResult::group)
              .toList();
      Map<String, Integer> forms = new HashMap<>();
      for (int n = 0; n < 1200; n++) {
        int form = new Expression(new ArrayDeque<>(tokens), n).value();
        assertThat(forms.computeIfAbsent(PluralRules.forLocale(locale).select(n), category -> form))
            .as("%s for %d", locale, n)
            .isEqualTo(form);
      }
      assertThat(field).startsWith("nplurals=" + forms.size());
      assertThat(forms.values())
          .containsExactlyInAnyOrderElementsOf(IntStream.range(0, forms.size()).boxed().toList());
      assertThat(forms.getOrDefault("one", 0)).as(field).isEqualTo(forms.size() == 6 ? 1 : 0);
    }
  }

  /** Evaluates the part of C that gettext allows. */
  private record Expression(Deque<String> tokens, int n) {
    private static final List<Set<String>> LEVELS =
        List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", ">", "<=", ">="),
            Set.of("%"));

    int value() {
      int condition = binary(0);
      if (!tokens.element().equals("?")) {
        return condition;
      }
      tokens.remove();
      int yes = value();
      tokens.remove();
      int no = value();
      return condition != 0 ? yes : no;
    }

    private int binary(int level) {
      if (level == LEVELS.size()) {
        String token = tokens.remove();
        if (!token.equals("(")) {
          return token.equals("n") ? n : Integer.parseInt(token);
        }
        int inner = value();
        tokens.remove();
        return inner;
      }
      int left = binary(level + 1);
      while (LEVELS.get(level).contains(tokens.element())) {
        String operator = tokens.remove();
        int right = binary(level + 1);
        left = operator.equals("%") ? left % right : holds(left, operator, right) ? 1 : 0;
      }
      return left;
    }

    private static boolean holds(int left, String operator, int right) {
      return switch (operator) {
        case "||" -> left != 0 || right != 0;
        case "&&" -> left != 0 && right != 0;
        case "!=" -> left != right;
        default -> operator.contains(left < right ? "<" : left > right ? ">" : "=");
      };
    }
  }
}
