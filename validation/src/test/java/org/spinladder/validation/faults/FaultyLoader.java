package org.spinladder.validation.faults;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import org.spinladder.validation.internal.Recorder;

/**
 * Holds a copy of some packages with classes replaced, and a copy of the checks that is linked to
 * it. All else is shared with the test, so the kernels below a fault stay compiled.
 */
final class FaultyLoader extends ClassLoader {
  private static final String CHECKS = "org.spinladder.validation.";

  /** It knows no engine, and each copy of it would set up a JSON mapper of its own. */
  private static final String SHARED = Recorder.class.getName();

  private final Set<String> copied;
  private final Map<String, ByteArrayOutputStream> replaced;

  FaultyLoader(Set<String> copied, Map<String, ByteArrayOutputStream> replaced) {
    super(FaultyLoader.class.getClassLoader());
    this.copied = copied;
    this.replaced = replaced;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    String itsPackage = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (name.equals(SHARED) || !(copied.contains(itsPackage) || name.startsWith(CHECKS))) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    byte[] code = replaced.containsKey(name) ? replaced.get(name).toByteArray() : built(name);
    return defineClass(name, code, 0, code.length);
  }

  private byte[] built(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
