/** Plural categories, and ICU's plural and select messages. It needs ICU4J once one is met. */
@NullMarked
package org.coppice.core.plural;

import org.jspecify.annotations.NullMarked;
