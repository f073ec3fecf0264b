/** Commands, which are written once for the command line and for Gogo. */
@NullMarked
@Export
@Version("1.0.0")
package org.coppice.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
