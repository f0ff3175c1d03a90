/** One class for each command. */
@NullMarked
package org.harmoshare.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
