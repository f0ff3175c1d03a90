/** What all commands have in common, and the options that several of them take. */
@NullMarked
package org.harmoshare.cli.internal.options;

import org.jspecify.annotations.NullMarked;
