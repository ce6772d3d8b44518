# shellcheck shell=sh
# shellcheck disable=SC2154 # the launcher sets the variables that are listed below
# How a launcher starts the JVM. It needs only a JRE. A launcher sources this file, calls find_java,
# sets these, and ends with start_ladder "$@":
#
#   launcher   its own resolved path
#   home       the folder that holds adapters/ and benchmarks/peers/
#   classpath  the jars, separated by colons
#   archive    a file in which share_classes keeps the parsed classes; it need not exist. Its name
#              must differ for another class path, and for another $jvm

refuse() {
  printf '%s\n' "$1" >&2
  exit 2
}

# Sets java, the major part of its version, and jvm, a number that tells it from any other.
find_java() {
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || refuse "JAVA_HOME is $JAVA_HOME, which holds no Java: set it to a JDK 17 or later."
  else
    java=$(command -v java) || refuse 'Java was not found: install a JDK 17 or later, or set JAVA_HOME.'
  fi
  java=$(readlink -f -- "$java")
  release=${java%/bin/java}/release
  if [ -f "$release" ]; then
    version=$(sed -n 's/^JAVA_VERSION="\(.*\)".*/\1/p' "$release")
  else
    version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
  fi
  major=${version%%[!0-9]*}
  [ "${major:-0}" -ge 17 ] ||
    refuse "Java 17 or later is needed, and $java is version ${version:-unknown}."
  jvm=$(printf '%s\n' "$java $version" | cksum)
  jvm=${jvm%% *}
}

# Runs a main class with the flags that suit this JVM; leading arguments may be further flags.
run_java() {
  [ "$major" -lt 22 ] || set -- --enable-native-access=ALL-UNNAMED "$@"
  [ "$major" -lt 23 ] || set -- --sun-misc-unsafe-memory-access=allow "$@"
  [ ! -d /sys/kernel/mm/transparent_hugepage ] || set -- -XX:+UseTransparentHugePages "$@"
  own="${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}"
  # A small young generation keeps resident memory low, and leaves the heap to large vectors.
  case $own in
    *-Xmx* | *MaxHeapSize* | *MaxRAM*) set -- -XX:NewRatio=8 "$@" ;;
    *) set -- -XX:MaxRAMPercentage=85 -XX:MaxNewSize=96m "$@" ;;
  esac
  case $own in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  exec "$java" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData \
    -Djava.awt.headless=true -cp "$classpath" "$@"
}

# Archives the classes that common commands load. If that fails, an empty file stops further tries.
# Lambdas on picocli's Java 5 interfaces are left out, because Java 17 crashes as it archives them.
share_classes() {
  [ ! -f "$archive" ] || return 0
  draft=$archive.$$
  mkdir -p "$draft" 2>/dev/null || return 0
  (
    unset JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
    cd "$draft"
    (run_java -XX:DumpLoadedClassList=loaded org.spinladder.cli.ClassDataWarmup) &&
      grep -v '^@.*picocli/' loaded >classes &&
      (run_java -Xshare:dump -XX:SharedClassListFile=classes -XX:SharedArchiveFile=archive) &&
      mv -f archive "$archive"
  ) </dev/null >/dev/null 2>&1 || : >"$archive"
  rm -rf "$draft"
}

# Becomes the ladder command.
start_ladder() {
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS is a list of words
  set -- "-Dspinladder.launcher=$launcher" "-Dspinladder.home=$home" ${JAVA_OPTS:-} \
    org.spinladder.cli.Main "$@"
  [ ! -s "$archive" ] || set -- "-XX:SharedArchiveFile=$archive" "$@"
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    size=$(stty size <&2 2>/dev/null) || size=80
    set -- "-Dspinladder.columns=${size#* }" "$@"
  fi
  run_java "$@"
}

# In the C locale, or one that is not installed, Java cannot read arguments or paths beyond ASCII.
case $(locale 2>&1 >/dev/null && locale charmap 2>/dev/null) in
  *LC_ALL* | ANSI_X3.4-1968 | *ASCII) export LC_ALL=C.UTF-8 ;;
esac
