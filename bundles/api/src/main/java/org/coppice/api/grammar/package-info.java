/** Synchronous rules: their extraction, and the table that holds them. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.api.grammar;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
