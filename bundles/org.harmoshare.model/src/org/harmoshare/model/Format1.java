package org.harmoshare.model;

import java.util.Map;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a case of format 1 into the present model. A case of the present format passes through
 * unchanged.
 */
final class Format1 extends XMIResourceImpl {
  static final String NAMESPACE = "urn:harmoshare:case:1";

  private boolean found;

  /** Call it once the whole case has been read. */
  void migrate(Case study) {
    if (found) {
      Cases.updateKind(study);
    }
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new Handler(helper, options);
      }
    };
  }

  private final class Handler extends SAXXMIHandler {
    Handler(XMLHelper helper, Map<?, ?> options) {
      super(Format1.this, helper, options);
    }

    @Override
    protected EPackage getPackageForURI(String uri) {
      found |= NAMESPACE.equals(uri);
      return NAMESPACE.equals(uri) ? PccPackage.eINSTANCE : super.getPackageForURI(uri);
    }
  }
}
