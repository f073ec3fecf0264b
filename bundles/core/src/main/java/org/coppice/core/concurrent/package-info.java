/** Threads whose number never changes a result. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.concurrent;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
