package org.spinladder.validation.faults;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a faulty source in memory, against the classes as they were built. */
final class FaultCompiler implements AutoCloseable {
  private final JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);

  /** The class files by the names of their classes. */
  Map<String, ByteArrayOutputStream> compile(Fault fault) throws IOException {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    String text = fault.source();
    JavaFileObject source =
        new SimpleJavaFileObject(
            fault.engine().source(fault.type()).toUri(), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return text;
          }
        };
    DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
    List<String> options = List.of("-proc:none", "-implicit:none", "-XDstringConcat=inline");
    if (!javac.getTask(null, into(classes), errors, options, null, List.of(source)).call()) {
      throw new IllegalStateException(
          "The fault \"%s\" does not compile: %s".formatted(fault.name(), errors.getDiagnostics()));
    }
    return classes;
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  private JavaFileManager into(Map<String, ByteArrayOutputStream> classes) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }
}
