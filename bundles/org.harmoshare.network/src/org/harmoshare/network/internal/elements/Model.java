package org.harmoshare.network.internal.elements;

import java.util.List;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.network.internal.nodal.Device;
import org.harmoshare.network.internal.nodal.Sequence;

/**
 * What the product knows about one kind of element: its equations, its checks, and where a sequence
 * finds its way back to neutral. {@link Models} says how a kind's class is found.
 */
public interface Model extends Device {
  /** What an element is to the network, which decides how uncertain its data are. */
  enum Role {
    /** A supply or a branch. These set the angles of the buses' voltages. */
    GRID,
    /** A load with an admittance, which comes and goes. */
    LOAD,
    /** Any other shunt, whose tuning is uncertain too. */
    EQUIPMENT
  }

  default Role role() {
    return Role.GRID;
  }

  /** Whether it is the same on the three phases. One that does not say so is solved on each. */
  default boolean isBalanced() {
    return false;
  }

  /** Reports what is wrong with its data, beyond the signs that pcc.ecore states. */
  default void check(ElementCheck check) {}

  /** Whether a sequence passes between its buses. */
  default boolean passes(Sequence sequence) {
    return true;
  }

  /** Whether a sequence returns through it from one of its buses. */
  default boolean returns(Bus bus, Sequence sequence) {
    return true;
  }

  /**
   * Whether the supplies and the branches among these are balanced, so that clock numbers give
   * every bus's angle.
   */
  static boolean hasBalancedGrid(List<Model> models) {
    return models.stream().filter(one -> one.role() == Role.GRID).allMatch(Model::isBalanced);
  }
}
