/** Reading users' text, and writing files that are whole or absent. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
