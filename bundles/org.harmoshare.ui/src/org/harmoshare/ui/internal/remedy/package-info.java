/** The page on which a remedy is tried or designed. */
@NullMarked
package org.harmoshare.ui.internal.remedy;

import org.jspecify.annotations.NullMarked;
