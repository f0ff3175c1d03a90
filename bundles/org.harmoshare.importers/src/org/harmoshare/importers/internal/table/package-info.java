/** TableRecordings of waveforms and of phasors, as text and as spreadsheets. */
@NullMarked
package org.harmoshare.importers.internal.table;

import org.jspecify.annotations.NullMarked;
