package org.harmoshare.core.recording;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.SettingName;

/**
 * A refusal of a file that can be read in several ways, with different results. One of the
 * importer's options answers it. A front end that only shows the file may go on with the first
 * answer.
 */
public final class Question extends BadInputException {
  private static final long serialVersionUID = 1L;

  /** The option for the unit of orders that have none. */
  public static final String UNIT = "unit";

  /** The option for the order of day, month and year. */
  public static final String DATE_ORDER = "date-order";

  private final String option;
  private final String[] answers;
  private final boolean cosmetic;

  /**
   * Words the refusal.
   *
   * @param doubt a sentence on what the file leaves open
   * @param answers the values of the option that fit the file, the likeliest first, each with what
   *     it would mean
   * @param cosmetic whether the answer changes only a label, such as the date of a waveform, and no
   *     figure
   */
  public Question(
      Source source, String doubt, String option, Map<String, String> answers, boolean cosmetic) {
    super(source.file().toString(), doubt + " " + tr("Say which: {0}.", choices(option, answers)));
    this.option = option;
    this.answers = answers.keySet().toArray(String[]::new);
    this.cosmetic = cosmetic;
  }

  private static String choices(String option, Map<String, String> answers) {
    return answers.entrySet().stream()
        .map(one -> tr("{0} for {1}", SettingName.option(option).at(one.getKey()), one.getValue()))
        .collect(Collectors.joining("; "));
  }

  /** The name of the option that answers it. */
  public String option() {
    return option;
  }

  /** The values of the option that fit the file. */
  public List<String> answers() {
    return List.of(answers);
  }

  /** Whether the answer changes only a label, and no figure. */
  public boolean isCosmetic() {
    return cosmetic;
  }
}
