/** From a recording to phasors. */
@NullMarked
package org.harmoshare.core.internal.spectra;

import org.jspecify.annotations.NullMarked;
