package org.harmoshare.core.internal.reading;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Progress;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.ImporterDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Convention;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.SampleReader;
import org.harmoshare.core.recording.Segment;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.jspecify.annotations.Nullable;

/** Finds the importer of each file, and has it read the file. */
public final class RecordingOpener {
  private static final int HEAD = 1 << 16;

  private final Registry registry;

  private final DiskCache cache;

  public RecordingOpener(Registry registry, DiskCache cache) {
    this.registry = registry;
    this.cache = cache;
  }

  /** What is equal, also as text, whenever some files, their companions and the options are. */
  public List<?> origin(List<Path> files, Map<String, String> options) {
    return List.of(
        files.stream()
            .flatMap(file -> Stream.concat(Stream.of(file), companions(file).stream()))
            .map(FileStamp::of)
            .toList(),
        new TreeMap<>(options));
  }

  public Imported open(List<Path> files, Map<String, String> options, Progress progress) {
    Set<String> known = new TreeSet<>();
    for (Contribution<ImporterDeclaration, Importer> importer : registry.importers()) {
      known.addAll(optionNames(importer));
    }
    for (String option : options.keySet()) {
      if (!known.contains(option)) {
        throw new BadInputException(
            tr("no importer has the option \"{0}\". There are: {1}.", option, known));
      }
    }
    try {
      return joined(files, options, progress);
    } catch (Question question) {
      if (files.size() < 2 || !question.option().equals(Question.DATE_ORDER)) {
        throw question;
      }
      return closest(files, options, question, progress);
    }
  }

  private Imported joined(List<Path> files, Map<String, String> options, Progress progress) {
    return RecordingJoin.of(
        files.stream().map(file -> read(source(file, options, progress), options)).toList());
  }

  /**
   * Files of one day each leave their dates open, but together they span least time when read
   * rightly.
   */
  private Imported closest(
      List<Path> files, Map<String, String> options, Question dates, Progress progress) {
    NavigableMap<Long, List<Imported>> bySeconds = new TreeMap<>();
    for (String answer : dates.answers()) {
      Map<String, String> answered = new TreeMap<>(options);
      answered.put(dates.option(), answer);
      try {
        Imported read = joined(files, answered, progress);
        double span =
            read.recording() instanceof Trend trend
                ? trend.time((int) trend.length() - 1) - trend.time(0)
                : ((Waveform) read.recording()).span();
        bySeconds.computeIfAbsent(Math.round(span), unused -> new ArrayList<>()).add(read);
      } catch (Question another) {
        throw another;
      } catch (BadInputException impossible) {
        // Some file cannot be read that way.
      }
    }
    if (bySeconds.isEmpty() || bySeconds.firstEntry().getValue().size() > 1) {
      throw dates;
    }
    return bySeconds.firstEntry().getValue().get(0);
  }

  /** A file's parts as far as its importer got, so that the user can put a refusal right. */
  public List<FilePart> outline(Path file, Map<String, String> options, Progress progress) {
    FileSource source = null;
    try {
      source = source(file, options, progress);
      return read(source, options).parts();
    } catch (BadInputException e) {
      return source == null ? List.of() : List.copyOf(source.parts);
    }
  }

  private FileSource source(Path file, Map<String, String> options, Progress progress) {
    FileSource source = new FileSource(file, head(file), registry.dialects(), progress);
    source.keepIn(cache, () -> origin(List.of(file), options));
    return source;
  }

  private Imported read(FileSource source, Map<String, String> options) {
    String file = source.file().toString();
    Contribution<ImporterDeclaration, Importer> importer = importerOf(source, options);
    if (importer == null) {
      List<String> formats =
          registry.importers().stream().map(one -> one.declaration().name()).toList();
      source.warnings.add(0, tr("this is in none of the formats that can be read: {0}.", formats));
      throw source.fault(String.join(" ", source.warnings));
    }
    Recording recording = importer.guard(file, () -> checked(importer, source));
    options.keySet().stream()
        .filter(option -> !optionNames(importer).contains(option))
        .forEach(
            option -> source.warn(tr("the option {0} does not apply to this format.", option)));
    Convention convention = Convention.of(source.options().asMap());
    String format = importer.declaration().id();
    return new Imported(
        file, format, recording, source.warnings, List.copyOf(source.parts), convention);
  }

  private static List<String> optionNames(Contribution<ImporterDeclaration, Importer> importer) {
    return importer.declaration().options().stream().map(Parameter::name).toList();
  }

  /** The other files of a recording; none for a file that no importer knows. */
  public List<Path> companions(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() == 0) {
      return List.of();
    }
    FileSource source = new FileSource(file, head(file), List.of(), Progress.NONE);
    Contribution<ImporterDeclaration, Importer> importer = importerOf(source, Map.of());
    return importer == null
        ? List.of()
        : importer.guard(file.toString(), () -> importer.instance().companions(source));
  }

  /** The first that recognises the file. A broken one must not keep it from the others. */
  private @Nullable Contribution<ImporterDeclaration, Importer> importerOf(
      FileSource source, Map<String, String> options) {
    for (Contribution<ImporterDeclaration, Importer> one : registry.importers()) {
      source.offer(one.declaration().options(), options);
      try {
        if (one.guard(source.file().toString(), () -> one.instance().recognises(source))) {
          return one;
        }
      } catch (BadInputException e) {
        source.warnings.add(Texts.describe(e));
      }
    }
    return null;
  }

  /** Samples are read later and from deep in other code, so their readers are guarded here. */
  private static Recording checked(
      Contribution<ImporterDeclaration, Importer> importer, Source source) throws IOException {
    Recording recording = importer.instance().read(source);
    if (recording.channels().isEmpty() || recording.length() == 0) {
      throw source.fault(tr("the file holds no analogue values."));
    }
    if (!(recording instanceof Waveform waveform)) {
      return recording;
    }
    String file = source.file().toString();
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : waveform.segments()) {
      if (!(segment.rate() > 0) || !Double.isFinite(segment.rate() + segment.start())) {
        throw source.fault(tr("the file gives no usable sample rate."));
      }
      Segment.Samples guarded =
          first -> {
            SampleReader reader = importer.guard(file, () -> segment.samples().open(first));
            return new SampleReader() {
              @Override
              public void read(double[][] block, int offset, int count) {
                importer.guard(
                    file,
                    () -> {
                      reader.read(block, offset, count);
                      return count;
                    });
              }

              @Override
              public void close() throws IOException {
                reader.close();
              }
            };
          };
      segments.add(segment.with(guarded));
    }
    List<Status> statuses = new ArrayList<>();
    for (Status status : waveform.statuses()) {
      statuses.add(new Status(status.name(), () -> importer.guard(file, status.changes()::get)));
    }
    return new Waveform(waveform.channels(), segments, statuses);
  }

  private static byte[] head(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(
          file.toString(), tr("this is a pipe or a device. Save its content to a file first."));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(HEAD);
      if (head.length == 0) {
        throw new BadInputException(file.toString(), tr("the file is empty."));
      }
      return head;
    } catch (IOException e) {
      throw BadInputException.of(file, e);
    }
  }
}
