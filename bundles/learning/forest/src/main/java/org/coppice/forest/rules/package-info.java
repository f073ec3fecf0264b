/** The rule table as training reads it: filtered, cached, and without the pair at hand. */
@NullMarked
package org.coppice.forest.rules;

import org.jspecify.annotations.NullMarked;
