package org.coppice.core.generation;

import java.util.List;
import java.util.Set;
import org.coppice.api.generation.Parses;

/** A grammar that can tell which of its rules a line needs. Rules go by their place and text. */
public interface RuleCoverage {
  /** The rules that parsing can use, in order, without the lexical entries. */
  List<String> rules();

  /** The rules in any of these parses, which this grammar made. */
  Set<String> rulesIn(Parses parses);
}
