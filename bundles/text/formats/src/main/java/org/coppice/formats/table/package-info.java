/** TSV, CSV and {@code source ||| target} lines. */
@NullMarked
package org.coppice.formats.table;

import org.jspecify.annotations.NullMarked;
