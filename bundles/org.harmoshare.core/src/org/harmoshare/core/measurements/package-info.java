/** A measurement once it is opened: its recording, its spectra and their quality. */
@NullMarked
package org.harmoshare.core.measurements;

import org.jspecify.annotations.NullMarked;
