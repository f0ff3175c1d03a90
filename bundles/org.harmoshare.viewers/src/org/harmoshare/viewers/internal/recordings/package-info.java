/** Viewers of the recordings themselves. */
@NullMarked
package org.harmoshare.viewers.internal.recordings;

import org.jspecify.annotations.NullMarked;
