/** The command line. */
@NullMarked
package org.harmoshare.cli.internal;

import org.jspecify.annotations.NullMarked;
