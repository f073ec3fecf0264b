/** The tree parser on Apache OpenNLP. */
@NullMarked
package org.coppice.parser.opennlp;

import org.jspecify.annotations.NullMarked;
