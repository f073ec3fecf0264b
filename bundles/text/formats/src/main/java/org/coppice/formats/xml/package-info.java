/** TMX, and XLIFF 1.2 and 2.0. */
@NullMarked
package org.coppice.formats.xml;

import org.jspecify.annotations.NullMarked;
