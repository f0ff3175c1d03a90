package org.harmoshare.core.method;

/** The ways in which a plant may break a method's assumptions. See {@link Evidence#draw}. */
public enum ModelError {
  /** Sources, such as rectifiers, change their currents when the voltage changes. */
  CONVERTERS,
  /** Sources moved by themselves while they were taken to be steady. */
  MOVEMENT,
  /** More than one passive circuit fits what was measured. */
  CIRCUIT,
  /** The bus has capacitors and loads of which the method was not told. */
  NEIGHBOURS,
  /** The impedance is known in only one {@link Sequence}. */
  SEQUENCE,
  /** Over a trend, other sources and loads changed too, and that blurs what was estimated. */
  VARIATION,
  /** The data of the modelled network are off. */
  NETWORK,
  /** The log's own scatter leaves an error in a fitted circuit. It shrinks as the log grows. */
  SCATTER
}
