/** How the text of a case refers to its parties. Not API. */
@NullMarked
package org.harmoshare.core.parties;

import org.jspecify.annotations.NullMarked;
