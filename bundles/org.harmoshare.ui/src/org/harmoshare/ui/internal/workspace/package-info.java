/** The folder of projects, and what the workbench keeps in it between runs. */
@NullMarked
package org.harmoshare.ui.internal.workspace;

import org.jspecify.annotations.NullMarked;
