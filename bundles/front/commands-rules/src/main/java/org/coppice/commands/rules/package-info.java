/** The commands that query, import and export rule tables. */
@NullMarked
package org.coppice.commands.rules;

import org.jspecify.annotations.NullMarked;
