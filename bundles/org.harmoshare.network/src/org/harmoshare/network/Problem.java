package org.harmoshare.network;

import org.eclipse.emf.ecore.EObject;
import org.harmoshare.model.pcc.Named;

/**
 * Something wrong with a part of a case.
 *
 * @param subject the part
 * @param cause a sentence that does not repeat the part's name
 */
public record Problem(EObject subject, String cause) {
  /** The part's name and the cause. */
  public String message() {
    return subject instanceof Named named ? "\"" + named.getName() + "\": " + cause : cause;
  }
}
