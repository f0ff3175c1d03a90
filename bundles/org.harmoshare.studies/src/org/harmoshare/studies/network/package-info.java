/** The modelled network, solved. */
@NullMarked
package org.harmoshare.studies.network;

import org.jspecify.annotations.NullMarked;
