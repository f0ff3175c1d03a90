/** What a plug-in implements to read a format of networks. */
@NullMarked
package org.harmoshare.core.network;

import org.jspecify.annotations.NullMarked;
