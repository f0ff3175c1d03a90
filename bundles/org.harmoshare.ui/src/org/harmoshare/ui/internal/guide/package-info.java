/** The guided study, from the channels to the report. */
@NullMarked
package org.harmoshare.ui.internal.guide;

import org.jspecify.annotations.NullMarked;
