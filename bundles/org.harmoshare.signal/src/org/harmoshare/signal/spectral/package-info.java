/** From samples to spectra. Nothing here knows of files, Eclipse or EMF. */
@NullMarked
package org.harmoshare.signal.spectral;

import org.jspecify.annotations.NullMarked;
