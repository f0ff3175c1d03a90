/** The writing of files, so that nothing of the user's is lost. */
@NullMarked
package org.harmoshare.base.files;

import org.jspecify.annotations.NullMarked;
