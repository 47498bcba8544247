package org.quadrille.io.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.quadrille.geometry.InputException;

/** Files written under temporary names beside their places, then renamed together or removed. */
public final class StagedFiles {
  private final Map<Path, Path> temporaryByFile = new LinkedHashMap<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private final List<OutputStream> streams = new ArrayList<>();
  private final Thread onExit = new Thread(this::removeFiles);
  private boolean hooked;
  private boolean discarded;

  /** A stream whose bytes become the file at the commit. */
  public OutputStream open(Path file, boolean makeFolders) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("is a folder, not a file");
    }
    // A device or a pipe has no contents to protect, and must not be replaced.
    // Opening a pipe waits for its reader, so it must not hold the lock that Ctrl-C needs.
    boolean special = Files.exists(file) && !Files.isRegularFile(file);
    OutputStream stream =
        new BufferedOutputStream(
            Files.newOutputStream(special ? file : temporary(file, makeFolders)), 1 << 16);
    streams.add(stream);
    return stream;
  }

  /** Closes the streams opened so far, which is when a full disk may show. */
  public void closeStreams() throws IOException {
    while (!streams.isEmpty()) {
      streams.remove(streams.size() - 1).close();
    }
  }

  /** Renames every file. The lock makes Ctrl-C wait until all are in place. */
  public synchronized void commit() {
    if (discarded) {
      throw new InputException("nothing was written, because an output failed or was interrupted");
    }
    temporaryByFile.forEach(
        (file, temporary) -> {
          try {
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw Failures.in(file, e);
          }
        });
    temporaryByFile.clear();
    madeFolders.clear();
  }

  /** Removes all that has not been committed. */
  public void discard() {
    while (!streams.isEmpty()) {
      try {
        closeStreams();
      } catch (IOException e) {
        continue; // The contents are no longer wanted.
      }
    }
    removeFiles();
    try {
      hooked = hooked && !Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException e) {
      hooked = false; // The process is ending, and the hook has nothing left to do.
    }
  }

  private synchronized void watchForExit() throws IOException {
    if (discarded) {
      throw new IOException("not written, because an output failed or was interrupted");
    }
    if (!hooked) {
      try {
        Runtime.getRuntime().addShutdownHook(onExit);
      } catch (IllegalStateException e) {
        throw new IOException("not written, because the run was interrupted", e);
      }
      hooked = true;
    }
  }

  private synchronized Path temporary(Path file, boolean makeFolders) throws IOException {
    watchForExit();
    boolean exists = Files.exists(file);
    Path place = exists ? file.toRealPath() : file.toAbsolutePath();
    if (makeFolders) {
      makeFolder(place.getParent());
    } else if (!Files.isDirectory(place.getParent())) {
      throw new IOException("the folder " + place.getParent() + " does not exist");
    }
    if (exists && !Files.isWritable(place)) {
      throw new AccessDeniedException(place.toString());
    }
    Path temporary = temporaryByFile.get(place);
    if (temporary == null) {
      String name = ".quadrille-" + Long.toHexString(new Random().nextLong()) + ".tmp";
      temporary = Files.createFile(place.resolveSibling(name));
      temporaryByFile.put(place, temporary);
    }
    if (exists && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(place));
    }
    return temporary;
  }

  private void makeFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      if (Files.exists(folder)) {
        throw new IOException(folder + " is a file, not a folder");
      }
      makeFolder(folder.getParent());
      madeFolders.push(Files.createDirectory(folder));
    }
  }

  private synchronized void removeFiles() {
    discarded = true;
    temporaryByFile.values().forEach(temporary -> temporary.toFile().delete());
    madeFolders.forEach(folder -> folder.toFile().delete());
    temporaryByFile.clear();
    madeFolders.clear();
  }
}
