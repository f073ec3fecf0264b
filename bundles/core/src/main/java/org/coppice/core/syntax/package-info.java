/** Reads trees from Penn brackets and CoNLL-U, fits them to sentences, and stores them. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.syntax;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
