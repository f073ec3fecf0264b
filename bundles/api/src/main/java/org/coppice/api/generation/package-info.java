/** Shake-and-Bake: sign grammars, bags of signs, and the generators that order them. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.generation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
