/** The rows of a table as the samples of a waveform. */
@NullMarked
package org.harmoshare.importers.internal.samples;

import org.jspecify.annotations.NullMarked;
