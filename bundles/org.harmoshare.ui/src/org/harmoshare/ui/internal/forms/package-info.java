/** Forms whose fields follow a model. */
@NullMarked
package org.harmoshare.ui.internal.forms;

import org.jspecify.annotations.NullMarked;
