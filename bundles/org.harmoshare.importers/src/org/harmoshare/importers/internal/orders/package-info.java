/** Tables with a row for each harmonic order, or for each frequency. */
@NullMarked
package org.harmoshare.importers.internal.orders;

import org.jspecify.annotations.NullMarked;
