/** A modelled network as a circuit, and what solving it gives. */
@NullMarked
package org.harmoshare.network.solution;

import org.jspecify.annotations.NullMarked;
