/** The binary output of simulators: MATLAB and ATP. */
@NullMarked
package org.harmoshare.importers.internal.simulators;

import org.jspecify.annotations.NullMarked;
