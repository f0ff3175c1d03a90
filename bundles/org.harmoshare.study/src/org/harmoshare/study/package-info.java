/** What the command line and the workbench share, and no plug-in needs. Not API. */
@NullMarked
package org.harmoshare.study;

import org.jspecify.annotations.NullMarked;
