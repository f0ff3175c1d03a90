/** The nodal equations Y·V = J, which know no kind of element. */
@NullMarked
package org.harmoshare.network.internal.nodal;

import org.jspecify.annotations.NullMarked;
