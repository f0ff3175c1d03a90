/** What every bundle shares: errors for users, translated text, units and safe file writing. */
@NullMarked
package org.harmoshare.base;

import org.jspecify.annotations.NullMarked;
