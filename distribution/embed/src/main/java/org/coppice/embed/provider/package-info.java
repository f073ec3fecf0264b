/** What {@link java.util.ServiceLoader} makes. It is no API, and may change in any release. */
@NullMarked
package org.coppice.embed.provider;

import org.jspecify.annotations.NullMarked;
