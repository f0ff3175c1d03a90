/** Writes the project of a new plug-in. */
@NullMarked
package org.harmoshare.cli.internal.scaffold;

import org.jspecify.annotations.NullMarked;
