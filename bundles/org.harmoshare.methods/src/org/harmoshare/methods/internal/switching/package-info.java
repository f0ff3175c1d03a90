/** A switching test: what its states show of each branch of the bus, and the shares that follow. */
@NullMarked
package org.harmoshare.methods.internal.switching;

import org.jspecify.annotations.NullMarked;
