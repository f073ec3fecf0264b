/** What stands between a user's text and the decoder: exact matches and glossaries. */
@NullMarked
package org.coppice.pipeline.text;

import org.jspecify.annotations.NullMarked;
