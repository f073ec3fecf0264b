/** What the formats share: decoding, languages, counting, and editing a file in place. */
@NullMarked
package org.coppice.formats.common;

import org.jspecify.annotations.NullMarked;
