/** Reads grammars and lexicons together with the files that they include. */
@NullMarked
package org.coppice.signs.source;

import org.jspecify.annotations.NullMarked;
