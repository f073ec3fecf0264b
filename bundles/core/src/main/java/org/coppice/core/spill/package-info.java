/** Packed records, and aggregation that spills to disk so that memory stays bounded. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.spill;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
