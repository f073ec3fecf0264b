/** The translation memory and glossaries. */
@NullMarked
package org.coppice.memory;

import org.jspecify.annotations.NullMarked;
