/** The workspace of projects, and its views. */
@NullMarked
package org.harmoshare.ui.internal.projects;

import org.jspecify.annotations.NullMarked;
