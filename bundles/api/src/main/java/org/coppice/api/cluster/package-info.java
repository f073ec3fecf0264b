/** Work that is cut into shards, so that the same code runs on one machine's threads or on many. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.cluster;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
