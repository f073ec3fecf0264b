/** Picocli mixins for the options that several commands share. */
@NullMarked
@Export
@Version("1.1.0")
package org.coppice.shell.options;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
