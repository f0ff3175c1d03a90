/** What the parts of a case are known by, whatever they are called. Not API. */
@NullMarked
package org.harmoshare.model.identity;

import org.jspecify.annotations.NullMarked;
