/** Matrix products, which a native library may do faster than Java. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.matrix;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
