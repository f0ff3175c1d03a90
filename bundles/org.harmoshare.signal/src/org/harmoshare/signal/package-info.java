/** Phasors and harmonic spectra. Values are SI and RMS, and angles are cosine-referenced. */
@NullMarked
package org.harmoshare.signal;

import org.jspecify.annotations.NullMarked;
