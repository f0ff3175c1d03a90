/** Reads extension points, in OSGi and on a plain class path. Not API. */
@NullMarked
package org.harmoshare.core.extensions;

import org.jspecify.annotations.NullMarked;
