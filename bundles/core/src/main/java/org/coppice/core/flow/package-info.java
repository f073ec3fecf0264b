/** The dataflow of one machine, and what tasks use to exchange records and corpora. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.flow;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
