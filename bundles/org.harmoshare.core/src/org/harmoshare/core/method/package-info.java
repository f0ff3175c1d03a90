/** What an allocation method is given and what it reports. */
@NullMarked
package org.harmoshare.core.method;

import org.jspecify.annotations.NullMarked;
