/** The command {@code serve}, and the life of its servers. */
@NullMarked
package org.coppice.web;

import org.jspecify.annotations.NullMarked;
