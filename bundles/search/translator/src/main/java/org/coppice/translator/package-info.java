/** Translators over model folders, and the engine that decodes with a rule table. */
@NullMarked
package org.coppice.translator;

import org.jspecify.annotations.NullMarked;
