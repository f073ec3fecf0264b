/** BLEU, chrF and TER as sacreBLEU 2 computes them (Post 2018), and the paired bootstrap. */
@NullMarked
package org.coppice.metrics;

import org.jspecify.annotations.NullMarked;
