/**
 * What extractors and rule stores share: packed rules, counting, lexical weights, minimal trees.
 */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.core.grammar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
