package org.coppice.web.routes;

import java.util.List;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;
import org.jspecify.annotations.Nullable;

/**
 * A translation's {@link Quality}, as the routes give it.
 *
 * @param confidence null if the model has no estimate
 */
record QualityView(@Nullable Integer confidence, List<String> passedThrough) {
  static QualityView of(Translation translation) {
    Quality quality = translation.quality();
    return new QualityView(
        quality.confidence().isPresent() ? quality.confidence().getAsInt() : null,
        quality.passedThrough());
  }
}
