/** Rows of cells: their headings, numbers and times, and the waveforms and phasors in them. */
@NullMarked
package org.harmoshare.importers.internal.table;

import org.jspecify.annotations.NullMarked;
