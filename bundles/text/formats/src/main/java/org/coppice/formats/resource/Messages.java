package org.coppice.formats.resource;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.formats.splice.Code;
import org.coppice.formats.splice.CodedText;
import org.coppice.formats.splice.SourceText;
import org.coppice.formats.splice.TextBuilder;

/** Keeps from the translator the syntax of i18next, Vue, browser extensions and Apple. */
final class Messages {
  private static final Pattern SYNTAX =
      Pattern.compile(
          "<(/?)(\\d{1,3})>|<\\d{1,3} ?/>|\\$t\\([^()]{1,300}+\\)|\\$\\w{1,80}+\\$|%(?:\\d\\$)?#@\\w{1,80}+@|(?<!\\w)@(?:\\.\\w{1,20}+)?:[\\w.]{0,200}\\w");

  private Messages() {}

  static CodedText read(String message) {
    TextBuilder text = new TextBuilder();
    int at = 0;
    for (Matcher syntax = SYNTAX.matcher(message); syntax.find(); at = syntax.end()) {
      text.words(message.substring(at, syntax.start()));
      Code code = Code.text(syntax.group());
      if (syntax.group(2) == null) {
        text.alone(code);
      } else if (syntax.group(1).isEmpty()) {
        text.open(syntax.group(2), code);
      } else {
        text.close(syntax.group(2), code);
      }
    }
    return text.words(message.substring(at)).build();
  }

  /** A string in double quotes, as JSON and YAML read it. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int known = "\"\\\n\r\t".indexOf(c);
      if (known >= 0) {
        quoted.append('\\').append("\"\\nrt".charAt(known));
      } else if (isUnprintable(c)) {
        quoted.append(SourceText.BACKSLASH.apply(c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }

  static boolean isUnprintable(int c) {
    return Character.isISOControl(c)
        || c == 0x2028
        || c == 0x2029
        || c == 0xFEFF
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}
