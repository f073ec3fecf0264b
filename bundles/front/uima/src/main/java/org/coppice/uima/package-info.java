/** Coppice's translators as an Apache UIMA annotator. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.uima;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
