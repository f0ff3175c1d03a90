/** Values that a script gives through several properties, or in a choice of units. */
@NullMarked
package org.harmoshare.importers.internal.properties;

import org.jspecify.annotations.NullMarked;
