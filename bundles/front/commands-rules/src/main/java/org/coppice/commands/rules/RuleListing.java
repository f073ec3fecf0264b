package org.coppice.commands.rules;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.front.PairNumbers;
import org.coppice.core.front.RuleDisplay;
import org.coppice.core.front.RuleText;
import org.coppice.core.inspect.RuleOrigins;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;

/** Rules as a table for people, each with some of the pairs that it came from. */
record RuleListing(SearchableTable table, Vocabulary words, RuleOrigins origins) {
  void print(List<Rule> rules, int examples, PrintWriter out) throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    List<String> scores = table.schema().scores();
    List<String> heading = new ArrayList<>(List.of("count", "pairs"));
    heading.addAll(scores);
    heading.add("rule");
    Table rows = new Table("r".repeat(heading.size() - 1) + "l", heading.toArray(new String[0]));
    for (Rule rule : rules) {
      List<String> cells =
          new ArrayList<>(
              List.of(Units.fixed(rule.counts().joint(), 2), Units.count(rule.counts().pairs())));
      for (int i = 0; i < scores.size(); i++) {
        cells.add(score(scores.get(i), rule.scores()[i]));
      }
      cells.add(spell(rule));
      rows.add(cells.toArray(new String[0]));
    }
    List<String> lines = rows.lines();
    out.println(lines.get(0));
    for (int i = 0; i < rules.size(); i++) {
      out.println(lines.get(i + 1));
      for (SearchableTable.Example example : origins.of(rules.get(i), examples)) {
        out.println("    " + name(example));
        out.println("      " + String.join(" ", words.words(example.pair().source())));
        out.println("      " + String.join(" ", words.words(example.pair().target())));
      }
    }
  }

  private String name(SearchableTable.Example example) throws IOException {
    OptionalInt number =
        origins.model().find(Artefact.CORPUS).isEmpty()
            ? OptionalInt.of(example.index() + 1)
            : new PairNumbers(origins.model().provenance()).number(example.index());
    return number.isPresent() ? "pair " + number.getAsInt() : "a correction";
  }

  private static String score(String name, float value) {
    return String.format(Locale.ROOT, "%.3g", RuleDisplay.score(name, value));
  }

  private String spell(Rule rule) {
    List<String> labels = table.schema().labels();
    StringJoiner text = new StringJoiner(" ");
    if (labels.size() > 1) {
      text.add(labels.get(rule.label()) + ":");
    }
    RuleText sides = new RuleText(words, labels);
    Stream.of(sides.source(rule), " => ", sides.target(rule))
        .filter(part -> !part.isEmpty())
        .forEach(text::add);
    return text + (rule.kind() == Rule.Kind.ADDED ? "  (added)" : "");
  }
}
