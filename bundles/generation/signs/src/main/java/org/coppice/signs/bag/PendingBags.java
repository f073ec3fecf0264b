package org.coppice.signs.bag;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.coppice.api.generation.Bag;
import org.coppice.api.generation.GenerationGrammar;

/** Builds what {@link GenerationGrammar#bags} returns. */
public final class PendingBags {
  private record Deferred(long line, Supplier<Optional<Bag>> maker)
      implements GenerationGrammar.PendingBag {
    @Override
    public Optional<Bag> instantiate() {
      return maker.get();
    }
  }

  private PendingBags() {}

  /** A bag that starts on a line, and that {@code maker} makes when asked. */
  public static GenerationGrammar.PendingBag at(long line, Supplier<Optional<Bag>> maker) {
    return new Deferred(line, maker);
  }

  /** The bags that a reader gives until it has none, read only when they are asked for. */
  public static Iterator<GenerationGrammar.PendingBag> from(
      Supplier<Optional<GenerationGrammar.PendingBag>> reader) {
    return Stream.generate(reader).takeWhile(Optional::isPresent).map(Optional::get).iterator();
  }
}
