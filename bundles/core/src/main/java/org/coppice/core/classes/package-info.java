/** Word classes, induced from plain text. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.classes;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
