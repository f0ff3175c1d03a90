/** A document as text on a terminal. */
@NullMarked
package org.harmoshare.cli.internal.text;

import org.jspecify.annotations.NullMarked;
