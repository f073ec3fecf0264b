package org.coppice.test;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** What a process left: its exit code, standard output and standard error. */
public record Outcome(int exitCode, String out, String err) {
  /** Asserts success, and returns this. */
  public Outcome succeeded() {
    assertEquals(0, exitCode, this::toString);
    return this;
  }

  /** Asserts this exit code and an error, without a stack trace, that holds all these words. */
  public Outcome failed(int expectedCode, String... mentions) {
    assertEquals(expectedCode, exitCode, this::toString);
    assertFalse(err.contains("\tat ") || err.contains("coppice: unexpected"), err);
    for (String mention : mentions) {
      assertTrue(err.contains(mention), () -> "no '" + mention + "' in: " + err);
    }
    return this;
  }

  /** The lines of standard output. Only LF ends one. */
  public List<String> lines() {
    return out.isEmpty() ? List.of() : List.of(out.replaceFirst("\n\\z", "").split("\n", -1));
  }
}
