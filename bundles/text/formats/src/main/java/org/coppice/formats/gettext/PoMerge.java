package org.coppice.formats.gettext;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.formats.common.Edits;

/**
 * Updates a translated catalogue from a template, as {@code msgmerge --no-fuzzy-matching
 * --previous} does (GNU gettext manual, section 7.1). It departs from that only to keep more: an
 * unknown flag, the comments of an untranslated entry that is gone, and plural forms that no longer
 * have a place. The note of where a translation came from stays until that has been reviewed.
 */
final class PoMerge {
  private static final Pattern PROGRAMS_FLAG = Pattern.compile(".*-format|range:.*|(no-)?wrap");
  private static final Pattern CREATED =
      Pattern.compile("(?<=\"POT-Creation-Date: )[^\"\\\\]*(?=\\\\n\")");

  private final PoText existing;
  private final PoText template;
  private final String newline;
  private final int forms;

  PoMerge(PoText existing, PoText template, int forms) {
    this.existing = existing;
    this.template = template;
    this.newline = Edits.newline(existing.text());
    this.forms = forms;
  }

  String text() {
    Map<String, PoBlock> known = new LinkedHashMap<>();
    List<PoBlock> duplicates = new ArrayList<>();
    for (PoBlock block : existing.blocks()) {
      if (!block.entry().isHeader()) {
        PoBlock earlier = known.putIfAbsent(block.key(), block);
        if (earlier != null) {
          duplicates.add(earlier.obsolete() ? earlier : block);
          known.put(block.key(), earlier.obsolete() ? block : earlier);
        }
      }
    }
    List<List<String>> result = new ArrayList<>();
    existing
        .header()
        .map(this::redated)
        .or(() -> template.header().map(PoBlock::lines))
        .ifPresent(result::add);
    for (PoBlock message : template.messages().toList()) {
      PoBlock old = known.remove(message.key());
      result.add(old == null ? message.lines() : merge(old, message));
    }
    for (PoBlock gone : known.values()) {
      if (!gone.entry().isUntranslated() || !gone.comments(" ").isEmpty()) {
        result.add(gone.obsoleteLines());
      }
    }
    // gettext forbids a second entry for a message, even an obsolete one.
    duplicates.forEach(block -> result.add(asComments(block.lines())));
    result.add(existing.trailer());
    return result.stream()
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join(newline, lines) + newline)
        .collect(Collectors.joining(newline));
  }

  private List<String> redated(PoBlock header) {
    Matcher date =
        CREATED.matcher(template.header().map(block -> String.join("", block.forms())).orElse(""));
    if (!date.find()) {
      return header.lines();
    }
    String replacement = Matcher.quoteReplacement(date.group());
    return header.lines().stream()
        .map(line -> CREATED.matcher(line).replaceFirst(replacement))
        .toList();
  }

  private List<String> merge(PoBlock old, PoBlock message) {
    PoEntry was = old.entry();
    PoEntry now = message.entry();
    PoBlock translated = was.isUntranslated() ? message : old;
    boolean reshaped = !was.isUntranslated() && was.ids.size() != now.ids.size();
    boolean doubtful =
        !was.isUntranslated() && (!was.ids.equals(now.ids) || breaksNewFormat(was, now));

    Set<String> flags = new LinkedHashSet<>();
    if (doubtful || translated.flags().contains("fuzzy")) {
      flags.add("fuzzy");
    }
    Stream.concat(
            message.flags().stream(),
            old.flags().stream().filter(PROGRAMS_FLAG.asMatchPredicate().negate()))
        .filter(flag -> !flag.equals("fuzzy"))
        .forEach(flags::add);

    List<String> lines =
        new ArrayList<>((old.comments(" ").isEmpty() ? message : old).comments(" "));
    if (reshaped && was.forms.size() > 1) {
      lines.addAll(asComments(old.forms()));
    }
    message.comments(".").stream().filter(line -> !isOrigin(line)).forEach(lines::add);
    if (translated.flags().contains("fuzzy")) {
      translated.comments(".").stream().filter(PoMerge::isOrigin).forEach(lines::add);
    }
    lines.addAll(message.comments(":"));
    if (!flags.isEmpty()) {
      lines.add("#, " + String.join(", ", flags));
    }
    lines.addAll(
        doubtful && old.comments("|").isEmpty() && !was.ids.equals(now.ids)
            ? old.ids().stream().map(line -> "#| " + line).toList()
            : translated.comments("|"));
    lines.addAll((was.ids.equals(now.ids) ? old : message).ids());
    lines.addAll(reshaped ? repeated(was.forms.get(0), now) : translated.forms());
    return lines;
  }

  private static boolean isOrigin(String comment) {
    return comment.startsWith(PoEntry.ORIGIN_NOTE);
  }

  private static boolean breaksNewFormat(PoEntry was, PoEntry now) {
    return now.isFormat()
        && !was.isFormat()
        && !PoStrings.directives(was.forms.get(was.forms.size() - 1))
            .equals(PoStrings.directives(now.ids.get(now.ids.size() - 1)));
  }

  private List<String> repeated(String translation, PoEntry message) {
    String quoted = PoStrings.quote(translation, newline);
    return message.ids.size() == 1
        ? List.of("msgstr " + quoted)
        : IntStream.range(0, forms).mapToObj(i -> "msgstr[" + i + "] " + quoted).toList();
  }

  private static List<String> asComments(List<String> lines) {
    return lines.stream().map(line -> "# " + line).toList();
  }
}
