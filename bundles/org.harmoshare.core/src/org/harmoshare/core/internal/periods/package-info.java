/** From the parts that a method names to the shares of a period. */
@NullMarked
package org.harmoshare.core.internal.periods;

import org.jspecify.annotations.NullMarked;
