package org.coppice.web.libre;

import com.ibm.icu.util.ULocale;
import java.util.Locale;
import java.util.Map;

/** How the codes that callers send fit the tags of models. */
final class LanguageCodes {
  /** The codes of LibreTranslate's models that are no BCP 47 tags, and the older code of Bokmål. */
  private static final Map<String, String> ALIASES =
      Map.of("pb", "pt-BR", "zt", "zh-Hant", "no", "nb");

  /** How well a code fits a tag, from not at all to perfectly. */
  enum Fit {
    NONE,
    /** As zh, which means the simplified script, fits zh-Hant. */
    OTHER_SCRIPT,
    /** As pt fits pt-BR, and zh-Hant fits zh-TW. */
    VARIANT,
    SAME;

    /** For adding up along a way. */
    int rank() {
      return switch (this) {
        case NONE -> 0;
        case OTHER_SCRIPT -> 1;
        case VARIANT -> 3;
        case SAME -> 4;
      };
    }
  }

  private LanguageCodes() {}

  static Fit fit(String code, String tag) {
    String one = spelling(code);
    String other = spelling(tag);
    if (one.equals(other)) {
      return Fit.SAME;
    }
    ULocale left = locale(one);
    ULocale right = locale(other);
    if (left.getLanguage().isEmpty() || !left.getLanguage().equals(right.getLanguage())) {
      return (one + "-").startsWith(other + "-") || (other + "-").startsWith(one + "-")
          ? Fit.VARIANT
          : Fit.NONE;
    }
    if (!script(left).equals(script(right))) {
      return one.contains("-") && other.contains("-") ? Fit.NONE : Fit.OTHER_SCRIPT;
    }
    boolean regionsAgree =
        left.getCountry().isEmpty()
            || right.getCountry().isEmpty()
            || left.getCountry().equals(right.getCountry());
    return regionsAgree ? Fit.VARIANT : Fit.NONE;
  }

  /** Whether a text in the one needs no translation into the other. */
  static boolean isSameLanguage(String one, String other) {
    return fit(one, other).compareTo(Fit.VARIANT) >= 0;
  }

  static String name(String code) {
    String name = Locale.forLanguageTag(spelling(code)).getDisplayName(Locale.ENGLISH);
    return name.isEmpty() ? "Unnamed" : name;
  }

  private static String spelling(String code) {
    String plain = code.replace('_', '-').toLowerCase(Locale.ROOT);
    return ALIASES.getOrDefault(plain, plain).toLowerCase(Locale.ROOT);
  }

  /** With CLDR's aliases replaced, as tl is by fil. */
  private static ULocale locale(String tag) {
    return tag.matches("[a-z]{2,3}(-[a-z0-9]{2,8}){0,3}")
        ? ULocale.createCanonical(ULocale.forLanguageTag(tag))
        : ULocale.ROOT;
  }

  private static String script(ULocale locale) {
    return ULocale.addLikelySubtags(locale).getScript();
  }
}
