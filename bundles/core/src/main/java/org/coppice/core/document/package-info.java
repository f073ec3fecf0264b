/** Runs documents and whole projects through a translator, for the shell and the server. */
@NullMarked
package org.coppice.core.document;

import org.jspecify.annotations.NullMarked;
