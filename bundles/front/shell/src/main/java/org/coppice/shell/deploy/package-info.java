/** Explains, in plain words, what the plug-ins in the deploy folder provide or lack. */
@NullMarked
package org.coppice.shell.deploy;

import org.jspecify.annotations.NullMarked;
