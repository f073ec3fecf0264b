/** What surrounds every command: parsing, streams, progress, errors and exit codes. */
@NullMarked
package org.coppice.shell.frame;

import org.jspecify.annotations.NullMarked;
