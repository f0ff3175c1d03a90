/** The page of the modelled network. */
@NullMarked
package org.harmoshare.ui.internal.network;

import org.jspecify.annotations.NullMarked;
