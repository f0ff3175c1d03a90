package org.harmoshare.studies.remedy;

/**
 * The displacement power factor of a bus's metered customers, together with its switched bank. It
 * is negative where the bus leads.
 *
 * @param lowest the least at any reading, without its sign
 * @param leadingPercent the part of the readings in which the bus exports reactive power
 */
public record PowerFactor(
    double atLeastLoad, double atMostLoad, double lowest, double leadingPercent) {}
