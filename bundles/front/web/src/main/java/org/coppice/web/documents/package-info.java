/** Files that callers upload. None is on disk for longer than its request. */
@NullMarked
package org.coppice.web.documents;

import org.jspecify.annotations.NullMarked;
