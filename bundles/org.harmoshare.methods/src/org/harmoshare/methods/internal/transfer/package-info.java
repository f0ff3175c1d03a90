/** Shares from meters on different buses, carried to the PCC by a model of the network. */
@NullMarked
package org.harmoshare.methods.internal.transfer;

import org.jspecify.annotations.NullMarked;
