/** Scoring translations against references, and testing whether a difference is real. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.metric;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
