/** Translators over model folders, and the engine that decodes with a rule table. */
@NullMarked
package org.coppice.pipeline.translate;

import org.jspecify.annotations.NullMarked;
