/** PQDIF (IEEE 1159.3). */
@NullMarked
package org.harmoshare.importers.internal.pqdif;

import org.jspecify.annotations.NullMarked;
