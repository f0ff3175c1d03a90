/** The result of each command, as text, as CSV and as JSON. */
@NullMarked
package org.harmoshare.cli.internal.printouts;

import org.jspecify.annotations.NullMarked;
