/** What the front ends need to show a case, change it and save it back. */
@NullMarked
package org.harmoshare.model.editing;

import org.jspecify.annotations.NullMarked;
