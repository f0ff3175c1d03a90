/** The supply against its limits. */
@NullMarked
package org.harmoshare.studies.supply;

import org.jspecify.annotations.NullMarked;
