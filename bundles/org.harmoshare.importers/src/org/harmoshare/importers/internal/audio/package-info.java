/** Recordings from sound cards. */
@NullMarked
package org.harmoshare.importers.internal.audio;

import org.jspecify.annotations.NullMarked;
