package org.coppice.commands.learning;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.learn.Forest;
import org.coppice.api.learn.ForestViewer;
import org.coppice.api.text.Vocabulary;

/** Prints a forest as text, as JSON or as a graph. */
public record ForestReport(
    Vocabulary vocabulary, TableSchema schema, AlignedPair pair, ForestViewer.View view) {

  /**
   * Prints each derivation with its score. The first shows its rules, and the rest how they differ.
   */
  public void printText(PrintWriter out) {
    out.println("Source     " + words(pair.source()));
    out.println("Reference  " + words(pair.target()));
    out.printf(
        Locale.ROOT,
        "Forest     %s derivations, %s of them references (*), which hold %.1f%% of the probability\n",
        count(view.size()),
        count(view.references()),
        100 * Math.exp(-view.loss()));
    List<String> ofBest = List.of();
    for (Forest.Candidate candidate : view.best()) {
      out.printf(
          Locale.ROOT,
          "\n%s %6.2f  %s\n",
          candidate.isReference() ? "*" : " ",
          margin(candidate),
          words(candidate.derivation().words()));
      List<String> rules =
          nodes(candidate.derivation())
              .filter(node -> node.rule().kind() != Rule.Kind.GLUE)
              .map(this::placed)
              .toList();
      for (String rule : rules) {
        if (!ofBest.contains(rule)) {
          out.println("            " + rule);
        }
      }
      ofBest = ofBest.isEmpty() ? rules : ofBest;
    }
  }

  /** Prints the counts, and each derivation as a tree. */
  public void printJson(PrintWriter out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.writeStartObject();
      json.writeStringField("source", words(pair.source()));
      json.writeStringField("reference", words(pair.target()));
      json.writeNumberField("size", view.size());
      json.writeNumberField("references", view.references());
      json.writeNumberField("loss", view.loss());
      json.writeArrayFieldStart("derivations");
      for (Forest.Candidate candidate : view.best()) {
        json.writeStartObject();
        json.writeStringField("translation", words(candidate.derivation().words()));
        json.writeNumberField("score", margin(candidate));
        json.writeBooleanField("isReference", candidate.isReference());
        json.writeFieldName("tree");
        write(candidate.derivation(), json);
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.println();
  }

  private void write(Derivation node, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeNumberField("start", node.start());
    json.writeNumberField("end", node.end());
    json.writeStringField("kind", Settings.spelling(node.rule().kind().name()));
    json.writeStringField("rule", spell(node.rule()));
    json.writeArrayFieldStart("children");
    for (Derivation child : node.children()) {
      write(child, json);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Prints spans as ellipses and rules as boxes. As in the paper, rules of references are solid.
   */
  public void printDot(PrintWriter out) {
    Map<String, Derivation> edges = new LinkedHashMap<>();
    Set<String> ofReferences = new HashSet<>();
    for (Forest.Candidate candidate : view.best()) {
      for (Derivation node : nodes(candidate.derivation()).toList()) {
        String identity = placed(node) + node.children().stream().map(this::span).toList();
        edges.putIfAbsent(identity, node);
        if (candidate.isReference()) {
          ofReferences.add(identity);
        }
      }
    }
    out.println("digraph forest {");
    int number = 0;
    for (Map.Entry<String, Derivation> edge : edges.entrySet()) {
      String style = "style=" + (ofReferences.contains(edge.getKey()) ? "solid" : "dashed");
      String box = "e" + ++number;
      Derivation node = edge.getValue();
      out.println(
          "  " + box + " [shape=box, " + style + ", label=" + quoted(spell(node.rule())) + "];");
      out.println("  " + quoted(span(node)) + " -> " + box + " [" + style + "];");
      for (Derivation child : node.children()) {
        out.println("  " + box + " -> " + quoted(span(child)) + " [" + style + "];");
      }
    }
    out.println("}");
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }

  private static Stream<Derivation> nodes(Derivation node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(ForestReport::nodes));
  }

  private static String count(double count) {
    return String.format(Locale.ROOT, count < 1e9 ? "%,.0f" : "%.1e", count);
  }

  private double margin(Forest.Candidate candidate) {
    return candidate.score() - view.best().get(0).score();
  }

  private String words(int[] ids) {
    return String.join(" ", vocabulary.words(ids));
  }

  private String span(Derivation node) {
    Rule rule = node.rule();
    String glue = rule.arity() == 1 ? "sentence" : "glue";
    return (rule.kind() == Rule.Kind.GLUE ? glue : schema.labels().get(rule.label()))
        + " "
        + node.start()
        + "-"
        + node.end();
  }

  private String placed(Derivation node) {
    Rule rule = node.rule();
    String note =
        rule.kind() != Rule.Kind.ADDED
            ? ""
            : rule.scores().length == 0 ? "  (seen in no other pair)" : "  (added)";
    return span(node) + "  " + spell(rule) + note;
  }

  private String spell(Rule rule) {
    StringJoiner text = new StringJoiner(" ");
    int gaps = 0;
    for (int symbol : rule.source()) {
      text.add(Rule.isGap(symbol) ? "[" + ++gaps + "]" : vocabulary.word(symbol));
    }
    text.add("->");
    for (int symbol : rule.target()) {
      text.add(
          Rule.isGap(symbol) ? "[" + (Rule.gapIndex(symbol) + 1) + "]" : vocabulary.word(symbol));
    }
    return text.toString();
  }
}
