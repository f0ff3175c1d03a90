/** Where the running product keeps its files. Not API. */
@NullMarked
package org.harmoshare.base.installation;

import org.jspecify.annotations.NullMarked;
