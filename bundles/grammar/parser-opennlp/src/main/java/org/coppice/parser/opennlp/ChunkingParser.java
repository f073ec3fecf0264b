package org.coppice.parser.opennlp;

import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentLinkedDeque;
import opennlp.tools.parser.AbstractBottomUpParser;
import opennlp.tools.parser.Parse;
import opennlp.tools.parser.ParserFactory;
import opennlp.tools.parser.ParserModel;
import opennlp.tools.util.Span;
import org.coppice.api.syntax.Tree;
import org.coppice.api.syntax.TreeParser;

/** Lends each calling thread one of OpenNLP's parsers, which are not thread-safe. */
final class ChunkingParser implements TreeParser.Parser {
  /** The spellings that treebanks, and so the models, have for these tokens. */
  private static final Map<String, String> TREEBANK =
      Map.of(
          "(", "-LRB-", ")", "-RRB-", "[", "-LSB-", "]", "-RSB-", "{", "-LCB-", "}", "-RCB-", "“",
          "``", "”", "''");

  private final ParserModel model;
  private final int beam;
  private final int maxLength;
  private final Deque<opennlp.tools.parser.Parser> idle = new ConcurrentLinkedDeque<>();

  ChunkingParser(ParserModel model, int beam, int maxLength) {
    this.model = model;
    this.beam = beam;
    this.maxLength = maxLength;
  }

  @Override
  public Tree parse(List<String> tokens) {
    if (tokens.isEmpty() || tokens.size() > maxLength) {
      return Tree.EMPTY;
    }
    opennlp.tools.parser.Parser parser = idle.poll();
    if (parser == null) {
      parser = ParserFactory.create(model, beam, AbstractBottomUpParser.defaultAdvancePercentage);
    }
    Parse[] best = parser.parse(unparsed(spellings(tokens)), 1);
    idle.push(parser);
    if (best.length == 0) {
      return Tree.EMPTY;
    }
    Tree.Builder builder = new Tree.Builder();
    Iterator<String> words = tokens.iterator();
    copy(best[0], words, builder);
    return words.hasNext() ? Tree.EMPTY : builder.build();
  }

  private static List<String> spellings(List<String> tokens) {
    List<String> spellings = new ArrayList<>();
    boolean quoted = false;
    for (String token : tokens) {
      if (token.equals("\"")) {
        quoted = !quoted;
        spellings.add(quoted ? "``" : "''");
      } else {
        spellings.add(TREEBANK.getOrDefault(token, token.replace('’', '\'')));
      }
    }
    return spellings;
  }

  private static Parse unparsed(List<String> tokens) {
    String text = String.join(" ", tokens);
    Parse sentence =
        new Parse(text, new Span(0, text.length()), AbstractBottomUpParser.INC_NODE, 0, 0);
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      Span span = new Span(start, start + tokens.get(i).length());
      sentence.insert(new Parse(text, span, AbstractBottomUpParser.TOK_NODE, 0, i));
      start = span.getEnd() + 1;
    }
    return sentence;
  }

  private static void copy(Parse node, Iterator<String> words, Tree.Builder tree) {
    if (node.getType().equals(AbstractBottomUpParser.TOK_NODE)) {
      tree.word(words.next());
      return;
    }
    tree.open(node.getType());
    for (Parse child : node.getChildren()) {
      copy(child, words, tree);
    }
    tree.close();
  }
}
