# Starts Quadrille. Sourced by the launcher of an archive and by that of a source checkout, which first set
#   launcher   the folder of this file
#   home       the folder that holds examples/ and dropins/

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
user_folder=${QUADRILLE_USER_DIR:-${HOME:-/tmp}/.quadrille}

fail() {
  echo "quadrille: $*" >&2
  exit 2
}

command -v "$java" >/dev/null || fail "Java 17 or later is needed: install it, or set JAVA_HOME."

require_java_17() {
  major=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${major:-0}" -ge 17 ] || fail "$java is not Java 17 or later: install that, or set JAVA_HOME."
}

# A short name that changes when standard input does.
digest() {
  cksum | tr ' ' '-'
}

# Do these arguments ask for the workbench? A misspelt command is left to the command line, which explains.
wants_workbench() {
  case ${1--data} in
    -data) return 0 ;;
    mesh | certify | check | smooth | convert | help | -*) return 1 ;;
    *) [ -e "$1" ] ;;
  esac
}

require_display() {
  [ "$(uname)" = Darwin ] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ] ||
    fail "the workbench needs a display. For the commands that need none, see 'quadrille --help'."
}

# Names the class-data archive in folder $2 for class path $1, and records it if it is missing.
# With it a command starts in half the time; without it everything still works.
prepare_class_archive() {
  archive=$2/classes-$(LC_ALL=C TZ=UTC ls -lL "$(command -v "$java")" "${1%%:*}" | digest).jsa
  [ ! -e "$archive" ] || return 0
  require_java_17
  mkdir -p "$2" 2>/dev/null && [ -w "$2" ] || return 0
  "$java" "@$launcher/jvm.options" "-XX:ArchiveClassesAtExit=$archive.$$" -cp "$1" \
    org.quadrille.cli.internal.Rehearsal "$home/examples" </dev/null >/dev/null 2>&1 || :
  # An empty file remembers that this JVM cannot record one.
  touch "$archive.$$" && mv -f "$archive.$$" "$archive" || :
}

# start_command_line CLASS_PATH CACHE_FOLDER ARGUMENT...
start_command_line() {
  class_path=$1
  prepare_class_archive "$1" "$2"
  shift 2
  for jar in "$home"/dropins/*.jar "$user_folder"/dropins/*.jar; do
    [ ! -f "$jar" ] || class_path=$class_path:$jar
  done
  sharing=-Xshare:auto
  [ ! -s "$archive" ] || sharing=-XX:SharedArchiveFile=$archive
  use_unicode_file_names
  exec "$java" "@$launcher/jvm.options" "$sharing" ${QUADRILLE_JAVA_OPTS:-} -cp "$class_path" \
    org.quadrille.cli.internal.Main "$@"
}

# start_workbench PRODUCT_FOLDER ARGUMENT...
start_workbench() {
  product=$1
  shift
  for argument; do
    shift
    case $argument in
      /* | -*) ;;
      *) [ ! -e "$argument" ] || argument=$PWD/$argument ;;
    esac
    set -- "$@" "$argument"
  done
  first_thread=
  [ "$(uname)" != Darwin ] || first_thread=-XstartOnFirstThread
  use_unicode_file_names
  # Equinox keeps its caches here, and only reads the product's own configuration.
  configuration=$user_folder/cache/configuration-$(echo "$product"/plugins/org.quadrille.* | digest)
  exec "$java" $first_thread -XX:MaxRAMPercentage=60 "-Dosgi.configuration.area=$configuration" \
    "-Dosgi.sharedConfiguration.area=$product/configuration" -Dosgi.configuration.cascaded=true \
    "-Dosgi.instance.area.default=$user_folder/workspace" \
    "-Dquadrille.examples=$home/examples" "-Dquadrille.dropins=$home/dropins:$user_folder/dropins" \
    ${QUADRILLE_JAVA_OPTS:-} -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar "$@"
}

# In the C locale, which is usual in containers and batch jobs, Java cannot open a file whose name is not ASCII.
use_unicode_file_names() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) export LC_ALL=C.UTF-8 ;;
  esac
}
