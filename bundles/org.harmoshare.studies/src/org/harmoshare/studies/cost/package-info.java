/** From shares to money. */
@NullMarked
package org.harmoshare.studies.cost;

import org.jspecify.annotations.NullMarked;
