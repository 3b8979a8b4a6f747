package io.github.ers.io.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.ers.InvalidInputException;
import io.github.ers.io.file.WholeFile;
import io.github.ers.io.tree.Node;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The record of finished trials: a line that names the format, then one JSON object a line. Each is
 * on disk before the next is written, so a kill can only tear the last, which is then dropped. An
 * open journal is locked against other runs. Not thread-safe.
 */
public final class Journal implements AutoCloseable {
  private static final String KIND = "ers-journal";
  private static final String TRIAL = "trial";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Path file;
  private final FileChannel channel;
  private final Map<String, Map<String, String>> entries = new LinkedHashMap<>();

  private Journal(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Opens a journal, or starts one along with its folder. */
  public static Journal open(Path file) {
    WholeFile.requireWritable(file);
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      Journal journal = new Journal(file, channel);
      try {
        journal.lock();
        journal.load();
        return journal;
      } catch (IOException | RuntimeException e) {
        channel.close();
        throw e;
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private void lock() throws IOException {
    boolean locked;
    try {
      locked = channel.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProcess) {
      locked = false;
    }
    if (!locked) {
      throw new InvalidInputException(
          file + ": another run is writing it; wait for that to end, or choose another --out");
    }
  }

  private void load() throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    long whole = 0;
    int number = 0;
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next == '\n') {
        take(line.toString(StandardCharsets.UTF_8), ++number);
        whole += line.size();
        line.reset();
      }
    }
    channel.truncate(whole).position(whole);
    if (whole == 0) {
      write(Map.of("format", KIND + "/1"));
    }
  }

  private void take(String line, int number) {
    if (number == 1) {
      Node.parse(line, file.toString()).requireFormat(KIND, 1);
      return;
    }
    String damaged = file + ", line " + number + ": is damaged; delete it to run that trial again";
    try {
      Map<String, String> values = JSON.readValue(line, new TypeReference<>() {});
      String trial = values == null ? null : values.remove(TRIAL);
      if (trial == null) {
        throw new InvalidInputException(damaged);
      }
      entries.put(trial, values);
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(damaged, e);
    }
  }

  /** Returns what the journal held when it was opened: the last values of each trial. */
  public Map<String, Map<String, String>> entries() {
    return Collections.unmodifiableMap(entries);
  }

  public void append(String trial, Map<String, String> values) {
    Map<String, String> entry = new LinkedHashMap<>(Map.of(TRIAL, trial));
    entry.putAll(values);
    try {
      write(entry);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private void write(Map<String, String> entry) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(JSON.writeValueAsString(entry) + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
    channel.force(false);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  private static InvalidInputException failure(Path file, IOException e) {
    return new InvalidInputException(
        file + ": cannot be written (" + e.getMessage() + "); make room, or choose another --out",
        e);
  }
}
