package org.coppice.test;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Other people's corpora and conformance files. They are in the folder that {@code
 * -Dcoppice.shared} names, or else in {@code shared} beside the source tree.
 */
public final class SharedData {
  private static final String PROPERTY = "coppice.shared";

  /** How many running tests and test classes have declared that they need the folder. */
  private static final AtomicInteger declarations = new AtomicInteger();

  private SharedData() {}

  /** The root of the source tree. */
  public static Path projectRoot() {
    return Path.of(System.getProperty("coppice.root", ".")).toAbsolutePath().normalize();
  }

  /**
   * A file or folder of the shared data. A test without {@link NeedsSharedData} fails here even if
   * the file exists, so that its author finds out at once.
   */
  public static Path path(String relative) {
    if (declarations.get() == 0) {
      throw new AssertionError("a test that reads " + relative + " must be @NeedsSharedData");
    }
    Path path = folder().resolve(relative);
    if (!Files.exists(path)) {
      throw new AssertionError(path + " is missing");
    }
    return path;
  }

  private static Path folder() {
    String named = System.getProperty(PROPERTY);
    return named == null ? projectRoot().resolveSibling("shared") : projectRoot().resolve(named);
  }

  /** Skips a test if the default folder is absent. If a folder was named, the test must run. */
  static final class Condition implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
      if (System.getProperty(PROPERTY) == null && !Files.isDirectory(folder())) {
        return ConditionEvaluationResult.disabled(folder() + " is absent");
      }
      declarations.incrementAndGet();
      AutoCloseable atTheEnd = declarations::decrementAndGet;
      context.getStore(ExtensionContext.Namespace.GLOBAL).put(new Object(), atTheEnd);
      return ConditionEvaluationResult.enabled("the shared data is in " + folder());
    }
  }
}
