/**
 * The service behind the command line and the workbench. Start from {@link
 * org.harmoshare.core.Engine}.
 */
@NullMarked
package org.harmoshare.core;

import org.jspecify.annotations.NullMarked;
