/**
 * Reads a meter's angles in any convention, and scores how likely the circuit is that they then
 * show.
 */
@NullMarked
package org.harmoshare.signal.conventions;

import org.jspecify.annotations.NullMarked;
