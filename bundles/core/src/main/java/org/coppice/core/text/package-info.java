/** Tokens and vocabularies. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.core.text;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
