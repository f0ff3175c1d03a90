/** A recording that is open with no case. */
@NullMarked
package org.harmoshare.ui.internal.recording;

import org.jspecify.annotations.NullMarked;
