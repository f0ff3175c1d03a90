/** Each party's part of the planning level. */
@NullMarked
package org.harmoshare.studies.allowance;

import org.jspecify.annotations.NullMarked;
