/** From files to one recording, and the caches that spare reading it again. */
@NullMarked
package org.harmoshare.core.internal.reading;

import org.jspecify.annotations.NullMarked;
