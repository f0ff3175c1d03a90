package org.harmoshare.network.internal.nodal;

import java.util.List;
import org.harmoshare.model.pcc.Bus;

/** One conductor of a bus. Node 0 is ground, and nodes 1 to 3 are the phases. */
public record Terminal(Bus bus, int node) {
  public static List<Terminal> phases(Bus bus) {
    return List.of(new Terminal(bus, 1), new Terminal(bus, 2), new Terminal(bus, 3));
  }
}
