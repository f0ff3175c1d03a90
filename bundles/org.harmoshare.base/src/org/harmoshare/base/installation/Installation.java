package org.harmoshare.base.installation;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmoshare.base.BadInputException;

/** The folder that holds the launcher, the manual, the examples and the dropins. */
public final class Installation {
  private Installation() {}

  /**
   * The property {@code harmoshare.home} names it where the platform starts from elsewhere, as in
   * an IDE.
   */
  public static Path home() {
    // Equinox leaves blanks in this URL unescaped, so it is no valid URI.
    String area = System.getProperty("osgi.install.area", "").replaceFirst("^file:", "");
    return new File(System.getProperty("harmoshare.home", area))
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  /**
   * A file or a folder that is shipped with the product.
   *
   * @throws BadInputException if it is missing
   */
  public static Path file(String name) {
    Path file = home().resolve(name);
    if (!Files.exists(file)) {
      throw new BadInputException(
          file.toString(), tr("this part of HarmoShare is missing. Unpack the archive again."));
    }
    return file;
  }
}
