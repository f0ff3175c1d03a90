/** The shares of a modelled network, and the meters that are placed on it. */
@NullMarked
package org.harmoshare.core.internal.network;

import org.jspecify.annotations.NullMarked;
