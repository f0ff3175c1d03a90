package org.harmoshare.network.internal.grid;

import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.network.internal.elements.Model;

/** An element in service, with its owner's name; that is empty for the rest of the network. */
public record Part(Element element, String party, Model model) {
  /** Its bus, or its from bus. */
  public Bus bus() {
    return model.terminals().get(0).bus();
  }

  public boolean isOn(Bus bus) {
    return model.terminals().stream().anyMatch(end -> end.bus().equals(bus));
  }
}
