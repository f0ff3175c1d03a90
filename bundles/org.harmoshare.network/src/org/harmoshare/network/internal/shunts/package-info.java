/** The model of each kind of element on one bus, named after its kind. */
@NullMarked
package org.harmoshare.network.internal.shunts;

import org.jspecify.annotations.NullMarked;
