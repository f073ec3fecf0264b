package org.coppice.realiser.inflection;

import org.coppice.realiser.precedence.Hashes;

/** A form that a lemma may have, in lower case, with the evidence for it. */
final class Candidate {
  final String form;

  /** The hashes of what its edit does at the start of the lemma, and at the end. */
  final long start;

  final long end;

  /** The most exact of the table's keys that proposed it, and its rank there. */
  final long source;

  /** A bit for each key under which it came first. */
  long firsts;

  Candidate(String form, Edit edit, long source) {
    this.form = form;
    this.start = Hashes.of(Hashes.of(edit.oldStart()), Hashes.of(edit.newStart()));
    this.end = Hashes.of(Hashes.of(edit.oldEnd()), Hashes.of(edit.newEnd()));
    this.source = source;
  }
}
