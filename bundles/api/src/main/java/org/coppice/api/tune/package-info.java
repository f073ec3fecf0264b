/** Tuning the dense weights on a dev set. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.tune;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
