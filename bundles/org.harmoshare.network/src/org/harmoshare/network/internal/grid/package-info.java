/** A whole network: what joins it, who owns it, and its load flow. */
@NullMarked
package org.harmoshare.network.internal.grid;

import org.jspecify.annotations.NullMarked;
