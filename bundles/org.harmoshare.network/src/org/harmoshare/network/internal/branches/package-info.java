/** The model of each kind of element between buses, named after its kind. */
@NullMarked
package org.harmoshare.network.internal.branches;

import org.jspecify.annotations.NullMarked;
