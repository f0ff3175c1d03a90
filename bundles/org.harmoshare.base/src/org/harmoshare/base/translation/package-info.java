/** The catalogues of translated text. Not API. */
@NullMarked
package org.harmoshare.base.translation;

import org.jspecify.annotations.NullMarked;
