/** Qt Linguist's .ts files. */
@NullMarked
package org.coppice.formats.qt;

import org.jspecify.annotations.NullMarked;
