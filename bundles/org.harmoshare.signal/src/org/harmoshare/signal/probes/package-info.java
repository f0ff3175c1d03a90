/** What the admittances at a bus say of the directions, phases and ratios of its current probes. */
@NullMarked
package org.harmoshare.signal.probes;

import org.jspecify.annotations.NullMarked;
