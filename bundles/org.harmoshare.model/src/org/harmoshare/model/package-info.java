/**
 * Loading, saving and building cases. The model's own classes are in {@code
 * org.harmoshare.model.pcc}.
 */
@NullMarked
package org.harmoshare.model;

import org.jspecify.annotations.NullMarked;
