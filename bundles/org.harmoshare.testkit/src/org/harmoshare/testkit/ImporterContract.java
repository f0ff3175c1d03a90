package org.harmoshare.testkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Progress;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.recording.Question;
import org.harmoshare.core.recording.Waveform;

/**
 * Cut short at any byte, or damaged at random, a file must load or be refused with a message: never
 * a crash or a hang. A cut file that loads with no warning must hold only samples of the whole one.
 */
public final class ImporterContract {
  /** A quick run may ask for fewer. */
  private static final int MOST_CUTS = Integer.getInteger("harmoshare.contract.cuts", 1500);

  private static final int DAMAGES = MOST_CUTS / 5;

  /**
   * Not a measure of speed: only a hang lasts this long on a small file, however busy the machine.
   */
  private static final Duration HANG = Duration.ofMinutes(10);

  /** Reuses its threads, which the common pool of a machine with two cores does not. */
  private static final ExecutorService READERS =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            return thread;
          });

  private final Engine engine;
  private final Path file;
  private final Path scratch;

  private ImporterContract(Engine engine, Path file, Path scratch) {
    this.engine = engine;
    this.file = file;
    this.scratch = scratch;
  }

  /**
   * Checks an installed importer on a small good file, and on each of that file's companions.
   *
   * @param scratch an empty folder for the damaged copies
   */
  public static void check(Engine engine, String importer, Path sample, Path scratch)
      throws IOException {
    List<Path> parts = new ArrayList<>(engine.companions(sample));
    parts.add(sample);
    for (Path part : parts) {
      Files.copy(part, scratch.resolve(String.valueOf(part.getFileName())));
    }
    ImporterContract contract =
        new ImporterContract(
            engine, scratch.resolve(String.valueOf(sample.getFileName())), scratch);
    Imported whole = open(engine, sample, Map.of());
    if (!whole.format().equals(importer)) {
      throw new AssertionError(sample + " was read by " + whole.format() + ", not by " + importer);
    }
    for (Path part : parts) {
      contract.mistreat(part, values(whole));
    }
  }

  /** Each question gets its first answer. */
  private static Imported open(Engine engine, Path file, Map<String, String> options) {
    try {
      return engine.open(List.of(file), options, Progress.NONE);
    } catch (Question question) {
      Map<String, String> answered = new HashMap<>(options);
      if (answered.put(question.option(), question.answers().get(0)) != null) {
        throw question;
      }
      return open(engine, file, answered);
    }
  }

  private void mistreat(Path part, List<double[]> whole) throws IOException {
    byte[] bytes = Files.readAllBytes(part);
    Path copy = scratch.resolve(String.valueOf(part.getFileName()));
    Random random = new Random(bytes.length);
    for (int i = 0; i < Math.min(bytes.length, MOST_CUTS); i++) {
      int length = bytes.length <= MOST_CUTS ? i : random.nextInt(bytes.length);
      replace(copy, Arrays.copyOf(bytes, length));
      String what = part + " cut to " + length + " bytes";
      for (List<double[]> silent : attempt(what).stream().toList()) {
        for (double[] channel : silent) {
          if (whole.stream()
              .noneMatch(
                  full ->
                      full.length >= channel.length
                          && Arrays.equals(channel, 0, channel.length, full, 0, channel.length))) {
            throw new AssertionError(what + " gave other values, with no warning");
          }
        }
      }
    }
    for (int trial = 0; trial < DAMAGES; trial++) {
      byte[] damaged = bytes.clone();
      // Headers come first and matter most, so early bytes are hit more often.
      random
          .doubles(1 + trial % 5)
          .forEach(
              place ->
                  damaged[(int) (place * place * bytes.length)] =
                      (byte) (random.nextBoolean() ? random.nextInt() : 0xff));
      replace(copy, damaged);
      attempt(part + " with damage number " + trial);
    }
    Files.write(copy, bytes);
  }

  /** A file that is written over would be flushed to the disk each time. */
  private static void replace(Path file, byte[] bytes) throws IOException {
    Files.delete(file);
    Files.write(file, bytes);
  }

  /** The values, if the file loaded with no warning. */
  private Optional<List<double[]>> attempt(String what) {
    CompletableFuture<Optional<List<double[]>>> outcome =
        CompletableFuture.supplyAsync(
            () -> {
              Imported imported = open(engine, file, Map.of());
              return Optional.of(values(imported)).filter(values -> imported.warnings().isEmpty());
            },
            READERS);
    try {
      return outcome.orTimeout(HANG.toSeconds(), TimeUnit.SECONDS).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof BadInputException refusal
          && !(refusal instanceof PluginException)
          && Texts.describe(refusal).contains(scratch.toString())) {
        return Optional.empty();
      }
      throw new AssertionError(
          what + " was neither loaded nor refused by name: " + e.getCause(), e);
    }
  }

  private static List<double[]> values(Imported imported) {
    if (imported.recording() instanceof Waveform waveform) {
      return List.of(waveform.read());
    }
    return List.of();
  }
}
