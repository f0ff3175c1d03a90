package org.harmoshare.signal.stream;

import java.util.List;
import java.util.Map;
import org.harmoshare.signal.Spectrum;

/**
 * The mean harmonics of a record's sound windows, by channel.
 *
 * @param time on the recorder's clock, at which the reference fundamental has {@code angle}
 * @param conditions the count of windows in each
 * @param clipped for each channel, the count of unflagged windows in which it is cut flat
 */
public record MeanSpectra(
    double frequency,
    double time,
    double angle,
    List<Spectrum> spectra,
    Map<Condition, Integer> conditions,
    List<Integer> clipped) {}
