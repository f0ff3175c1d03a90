/**
 * What the header of an analyser's column says, in English, Portuguese, Spanish, French or German.
 */
@NullMarked
package org.harmoshare.importers.internal.header;

import org.jspecify.annotations.NullMarked;
