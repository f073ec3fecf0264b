/** Stand-ins for unknown words: known forms, and the parts of compounds. */
@NullMarked
package org.coppice.unknown.words;

import org.jspecify.annotations.NullMarked;
