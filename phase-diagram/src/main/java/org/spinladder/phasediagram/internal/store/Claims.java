package org.spinladder.phasediagram.internal.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.StandardOpenOption;
import org.spinladder.model.internal.Interruption;

/**
 * Keeps processes from doing the same work. A claim is a lock on one byte of an empty file, which
 * the system lifts when its holder dies. Where the file system has no locks, work may be done
 * twice, which is wasteful but harmless.
 */
public final class Claims implements AutoCloseable {
  private static final long PAUSE_MILLIS = 200;

  private final Disk disk;
  private final FileChannel file;

  public Claims(Disk disk) {
    this.disk = disk;
    try {
      this.file =
          FileChannel.open(
              disk.root().resolve(".claims"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw disk.refusal(e);
    }
  }

  /** Does the named work and returns true, unless someone else is at it. */
  public boolean attempt(String name, Runnable work) {
    FileLock lock;
    try {
      lock = file.tryLock(Integer.toUnsignedLong(name.hashCode()), 1, false);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException noLocksHere) {
      work.run();
      return true;
    }
    if (lock == null) {
      return false;
    }
    try (lock) {
      work.run();
      return true;
    } catch (IOException e) {
      throw disk.refusal(e);
    }
  }

  /** Does the named work as soon as no one else is at it. */
  public void await(String name, Runnable work) {
    while (!attempt(name, work)) {
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        throw Interruption.cancellation();
      }
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw disk.refusal(e);
    }
  }
}
