/** The scanner that grammars, bags and bilingual lexicons share. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.signs.notation;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
