package org.harmoshare.model;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.model.settings.RemedyTerms;
import org.harmoshare.model.settings.Settings;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a case of format 1 into the present model. A case of the present format passes through
 * unchanged.
 */
final class Format1 extends XMIResourceImpl {
  static final String NAMESPACE = "urn:harmoshare:case:1";

  /**
   * The built-in methods that took facts about the site as parameters. A plug-in's parameter of the
   * same name may mean something else, so it stays as text.
   */
  private static final Set<String> METHODS_WITH_FACTS =
      Set.of(
          "superposition",
          "capacitor-switching",
          "passive-fit",
          "voltage-vector",
          "fluctuation",
          "natural-variation",
          "load-steps");

  private boolean found;

  /** Types what format 1 kept as text. Call it once the whole case has been read. */
  void migrate(Case study) {
    if (!found) {
      return;
    }
    for (Analysis analysis : study.getAnalyses()) {
      if (METHODS_WITH_FACTS.contains(analysis.getMethod())) {
        Cases.values(analysis.getParameters())
            .keySet()
            .forEach(name -> Settings.type(analysis, name));
      }
    }
    if (study.getRemedy() != null) {
      RemedyTerms.ALL.forEach(term -> type(study.getRemedy(), term));
    }
  }

  /**
   * Format 1 kept a price as a plain number, in which 80.000 is 80. The user may have meant 80,000,
   * so a price that differs between the two readings stays unread.
   */
  private static void type(Remedy remedy, EStructuralFeature term) {
    if (!Features.isMoney(term)) {
      Settings.type(remedy, Settings.name(term));
      return;
    }
    String text = Cases.values(remedy.getUnread()).getOrDefault(Settings.name(term), "");
    double price = Quantities.parse(text, "").orElse(-1);
    if (price >= 0
        && price < Quantities.MOST_MONEY
        && Quantities.amount(text).orElse(price) == price) {
      Settings.put(remedy, term, price);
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

    /** A remedy's parameters are unread until {@link #migrate} has typed them. */
    @Override
    protected EStructuralFeature getFeature(
        EObject part, String prefix, String name, boolean isElement) {
      boolean renamed = found && part instanceof Remedy && name.equals("parameters");
      return super.getFeature(part, prefix, renamed ? "unread" : name, isElement);
    }

    /** A party's seed is dropped, since its Monte Carlo samples now start from its id. */
    @Override
    protected void setAttribValue(EObject part, String name, String value) {
      if (!(found && part instanceof Party && name.equals("seed"))) {
        super.setAttribValue(part, name, value);
      }
    }
  }
}
