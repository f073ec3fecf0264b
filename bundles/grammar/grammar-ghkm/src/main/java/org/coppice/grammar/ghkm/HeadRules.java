package org.coppice.grammar.ghkm;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.api.syntax.Tree;
import org.coppice.core.text.Tokens;

/**
 * Finds a phrase's head: the child that the tree marks, or else by rules for the Penn labels after
 * Collins (1999, appendix A), shortened and without his case for coordination. A phrase of another
 * label is headed by its first child.
 */
final class HeadRules {
  /** Of the first group that matches any child, the child nearest to that end is the head. */
  private record Preference(boolean fromRight, List<Set<String>> groups) {}

  private static final String VERBS = "VBD,VBN,MD,VBZ,VB,VBG,VBP";
  private static final Preference FIRST = left("");
  private static final Preference NOUN = right("NN,NNP,NNPS,NNS,NX,POS,JJR");
  private static final Map<String, Preference> PREFERENCES =
      Map.ofEntries(
          Map.entry("NX", NOUN),
          Map.entry("NML", NOUN),
          Map.entry("NP", NOUN),
          Map.entry("ADJP", left("NNS QP NN $ ADVP JJ VBN VBG ADJP JJR NP JJS")),
          Map.entry("ADVP", right("RB RBR RBS FW ADVP TO CD JJR JJ IN NP")),
          Map.entry("CONJP", right("CC RB IN")),
          Map.entry("PP", right("IN TO VBG VBN RP FW")),
          Map.entry("QP", left("$ IN NNS NN JJ RB DT CD")),
          Map.entry("S", left("TO IN VP S SBAR ADJP UCP NP")),
          Map.entry("SBAR", left("WHNP WHPP WHADVP WHADJP IN DT S SQ SINV SBAR FRAG")),
          Map.entry("SBARQ", left("SQ S SINV SBARQ FRAG")),
          Map.entry("SINV", left(VERBS + " VP S SINV ADJP NP")),
          Map.entry("SQ", left(VERBS + " VP SQ")),
          Map.entry("VP", left("TO " + VERBS + " VP ADJP NN NNS NP")),
          Map.entry("WHNP", left("WDT WP WP$ WHADJP WHPP WHNP")));

  private static final Preference NOUN_PHRASE = left("NP");
  private static final Preference MODIFIER = right("$,ADJP,PRN CD JJ,JJS,RB,QP");

  private HeadRules() {}

  /** The head's index among the children, which are nodes of the tree. */
  static int head(Tree tree, int node, int[] children) {
    for (int i = 0; i < children.length; i++) {
      if (tree.isHead(children[i])) {
        return i;
      }
    }
    Preference preference = PREFERENCES.getOrDefault(tree.text(node), FIRST);
    for (Preference tried :
        preference.equals(NOUN) ? List.of(NOUN, NOUN_PHRASE, MODIFIER) : List.of(preference)) {
      int head = find(tried, tree, children);
      if (head >= 0) {
        return head;
      }
    }
    return preference.fromRight ? children.length - 1 : 0;
  }

  private static int find(Preference preference, Tree tree, int[] children) {
    for (Set<String> group : preference.groups) {
      for (int i = 0; i < children.length; i++) {
        int index = preference.fromRight ? children.length - 1 - i : i;
        if (group.contains(tree.text(children[index]))) {
          return index;
        }
      }
    }
    return -1;
  }

  private static Preference left(String groups) {
    return new Preference(false, groups(groups));
  }

  private static Preference right(String groups) {
    return new Preference(true, groups(groups));
  }

  private static List<Set<String>> groups(String groups) {
    return Tokens.split(groups).stream().map(group -> Set.of(group.split(",", -1))).toList();
  }
}
