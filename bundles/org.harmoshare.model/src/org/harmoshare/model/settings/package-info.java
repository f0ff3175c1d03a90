/**
 * The typed features of a case, under the names and spellings that {@code --set} takes. Not API.
 */
@NullMarked
package org.harmoshare.model.settings;

import org.jspecify.annotations.NullMarked;
