/** Sign grammars from dependency treebanks. */
@NullMarked
package org.coppice.realiser.treebank;

import org.jspecify.annotations.NullMarked;
