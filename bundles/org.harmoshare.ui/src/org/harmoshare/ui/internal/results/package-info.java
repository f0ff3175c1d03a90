/** The page of viewers. */
@NullMarked
package org.harmoshare.ui.internal.results;

import org.jspecify.annotations.NullMarked;
