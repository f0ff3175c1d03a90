/** The user's map of a file's channels, for the formats that are no tables. */
@NullMarked
package org.harmoshare.importers.internal.channels;

import org.jspecify.annotations.NullMarked;
