/** Puts translations into a file where its texts stand, and leaves every other character. */
@NullMarked
package org.coppice.formats.splice;

import org.jspecify.annotations.NullMarked;
