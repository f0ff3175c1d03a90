/** From a meter's own convention for angles and reactive powers to that of phasors. */
@NullMarked
package org.harmoshare.core.internal.conventions;

import org.jspecify.annotations.NullMarked;
