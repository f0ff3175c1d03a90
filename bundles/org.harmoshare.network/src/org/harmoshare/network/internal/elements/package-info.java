/** What the models of all kinds of element share. */
@NullMarked
package org.harmoshare.network.internal.elements;

import org.jspecify.annotations.NullMarked;
