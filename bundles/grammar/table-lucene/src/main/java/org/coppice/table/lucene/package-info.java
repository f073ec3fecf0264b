/** The rule table as a memory-mapped Lucene index. */
@NullMarked
package org.coppice.table.lucene;

import org.jspecify.annotations.NullMarked;
