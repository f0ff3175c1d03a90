/** What would cure the distortion: filters, cuts in emission, and what each party is allowed. */
@NullMarked
package org.harmoshare.core.remedy;

import org.jspecify.annotations.NullMarked;
