package org.harmoshare.model;

import static org.harmoshare.base.Texts.tr;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.URIHandler;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.resource.impl.URIHandlerImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.files.AtomicFiles;
import org.harmoshare.base.files.UserFile;
import org.harmoshare.model.editing.EditedCaseFile;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccPackage;
import org.xml.sax.SAXParseException;

/** Reads and writes {@code .pcc} files. */
public final class CaseFiles {
  /** The ending of a case file's name. */
  public static final String EXTENSION = ".pcc";

  private static final long LARGEST = 64L << 20;
  private static final String NAMESPACE_STEM = "urn:harmoshare:case:";

  private CaseFiles() {}

  /**
   * Reads a case whole, or not at all: content that this version does not know is refused, since
   * saving would drop it. A case of an earlier format is migrated, and its file stays as it is.
   *
   * @throws BadInputException naming the line and the cause
   */
  public static Case load(Path file) {
    Format1 resource = sealed(new Format1());
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > LARGEST) {
        throw new BadInputException(
            file.toString(), tr("a case file holds at most {0} MB.", LARGEST >> 20));
      }
      resource.load(
          new BufferedInputStream(in),
          Map.of(
              XMLResource.OPTION_PARSER_FEATURES,
              Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
              XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
              true));
    } catch (Resource.IOWrappedException e) {
      throw unreadable(file, Objects.requireNonNullElse(e.getCause(), e));
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    } catch (ClassCastException | IllegalArgumentException | ArrayStoreException e) {
      throw unreadable(file, e);
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Case study)) {
      throw new BadInputException(file.toString(), tr("this is not a HarmoShare case."));
    }
    if (!EcoreUtil.ProxyCrossReferencer.find(study).isEmpty()) {
      throw new BadInputException(file.toString(), tr("a case cannot refer to another document."));
    }
    resource.getContents().clear();
    Identities.assign(study);
    resource.migrate(study);
    Cases.updateKind(study);
    return study;
  }

  /**
   * A file in which a case may be saved.
   *
   * @throws BadInputException if it is one of {@code inUse}, or holds anything but a case
   */
  public static UserFile output(Path file, Collection<Path> inUse) {
    if (!isCase(file.toString())) {
      throw new BadInputException(
          file.toString(), tr("the name of a case must end in {0}.", EXTENSION));
    }
    return UserFile.of(file, declaring(NAMESPACE_STEM), inUse);
  }

  /** Whether a file holds a case of an earlier format, which an earlier release can still open. */
  public static boolean isEarlierFormat(Path file) {
    try {
      return Files.isRegularFile(file) && declaring(Format1.NAMESPACE + "\\b").matches(file);
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }

  private static UserFile.Kind declaring(String namespace) {
    return UserFile.Kind.startingWith("(?s).*?xmlns[:\\w]*=[\"']" + namespace);
  }

  /**
   * As {@link #save(Case, UserFile)}. To save a case where it was read, see {@link EditedCaseFile}.
   */
  public static Optional<String> save(Case study, Path file) {
    return save(study, output(file, List.of()));
  }

  /**
   * Writes a case atomically, first giving an id to whatever lacks one.
   *
   * @return if another case was in that file, the message that says where it is kept
   */
  public static Optional<String> save(Case study, UserFile file) {
    return file.writeKeepingEarlier(content(study, file.path()))
        .map(
            kept ->
                tr(
                    "{0} held another version of the case, which is kept as {1}. To open that one, give it a name that ends in .pcc.",
                    file.path(), kept));
  }

  public static AtomicFiles.Content content(Case study, Path file) {
    Identities.assign(study);
    byte[] xml;
    try {
      xml = bytes(study);
    } catch (BadInputException e) {
      throw new BadInputException(file.toString(), Texts.describe(e));
    }
    return out -> out.write(xml);
  }

  /** What {@link #save} would write. The case is left as it is. */
  public static byte[] bytes(Case study) {
    Case copy = EcoreUtil.copy(study);
    Identities.assign(copy);
    Cases.updateKind(copy);

    XMLResource resource = sealed(new XMIResourceImpl());
    resource.getContents().add(copy);
    ByteArrayOutputStream xml = new ByteArrayOutputStream();
    try {
      resource.save(
          xml,
          Map.of(
              XMLResource.OPTION_ENCODING, "UTF-8",
              XMLResource.OPTION_LINE_DELIMITER, "\n",
              XMLResource.OPTION_LINE_WIDTH, 100));
    } catch (IOException | RuntimeException e) {
      throw new BadInputException(tr("the case cannot be saved: {0}", Texts.describe(e)));
    }
    return xml.toByteArray();
  }

  /** Lets a resource open nothing by itself, for EMF would fetch an unknown namespace. */
  private static <R extends XMIResourceImpl> R sealed(R resource) {
    ResourceSet sealed = new ResourceSetImpl();
    URIHandler refusal =
        new URIHandlerImpl() {
          @Override
          public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            throw new FileNotFoundException(uri.toString());
          }
        };
    sealed.setURIConverter(new ExtensibleURIConverterImpl(List.of(refusal), List.of()));
    sealed.getPackageRegistry().put(PccPackage.eNS_URI, PccPackage.eINSTANCE);
    resource.setURI(URI.createURI("case.pcc"));
    resource.setIntrinsicIDToEObjectMap(new HashMap<>());
    sealed.getResources().add(resource);
    return resource;
  }

  private static BadInputException unreadable(Path file, Throwable failure) {
    int line = 1;
    if (failure instanceof Resource.Diagnostic at) {
      line = at.getLine();
    } else if (failure instanceof SAXParseException at) {
      line = at.getLineNumber();
    }
    String cause;
    if (failure instanceof PackageNotFoundException unknown) {
      cause =
          String.valueOf(unknown.uri()).startsWith(NAMESPACE_STEM)
              ? tr(
                  "this case was saved by a later HarmoShare (format {0}). Update to open it.",
                  unknown.uri().substring(NAMESPACE_STEM.length()))
              : tr("this is not a HarmoShare case.");
    } else if (failure instanceof IllegalValueException illegal) {
      cause =
          tr(
              "\"{0}\" is not a valid {1}.",
              Texts.excerpt(String.valueOf(illegal.getValue())), illegal.getFeature().getName());
    } else if (failure instanceof FeatureNotFoundException unknown) {
      cause = tr("a case has no \"{0}\" here.", unknown.getName());
    } else if (failure instanceof UnresolvedReferenceException unresolved) {
      cause = tr("nothing has the id \"{0}\".", unresolved.getReference());
    } else {
      cause = tr("this is not a readable case: {0}", Texts.describe(failure));
    }
    return new BadInputException(tr("{0}, line {1}", file, line), cause);
  }

  /** Whether a name has the ending of a case, in any letter case. */
  public static boolean isCase(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
  }
}
