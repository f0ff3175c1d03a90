package org.harmoshare.network;

/**
 * What a network is solved at.
 *
 * @param order picks the sources; 0 for none
 * @param multiple the frequency over the nominal one
 */
record Tone(int order, double multiple, Sequence sequence) {}
