package org.harmoshare.core.method;

/** What a {@link BusMethod} is given for one phase, and where it reports on that phase. */
public record MeteredPhase(Evidence evidence, Findings findings) {}
