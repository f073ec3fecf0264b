/** Falls back from one bag generator to the next, and writes traces. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.generation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
