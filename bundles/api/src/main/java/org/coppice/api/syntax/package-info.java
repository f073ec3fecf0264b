/** Phrase-structure trees, and the parsers that make them. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.syntax;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
