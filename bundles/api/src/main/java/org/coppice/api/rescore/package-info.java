/** Features of whole translations that can also steer the search, and judge single words. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.rescore;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
