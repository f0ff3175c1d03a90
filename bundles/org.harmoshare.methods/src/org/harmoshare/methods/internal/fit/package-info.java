/** Fits one passive circuit to the admittances that were measured at many orders. */
@NullMarked
package org.harmoshare.methods.internal.fit;

import org.jspecify.annotations.NullMarked;
