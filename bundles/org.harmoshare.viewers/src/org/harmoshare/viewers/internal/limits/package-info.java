/** Viewers of the distortion against its limits. */
@NullMarked
package org.harmoshare.viewers.internal.limits;

import org.jspecify.annotations.NullMarked;
