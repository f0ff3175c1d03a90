#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven is used to fetch one by its
# coordinates, so the download follows the user's own Maven settings.
set -eu
version=3.9.16

if ! command -v mvn >/dev/null 2>&1; then
  echo "mvnw: Maven was not found. Install Maven 3.8 or later, and JDK 17." >&2
  exit 1
fi

cache=${XDG_CACHE_HOME:-$HOME/.cache}/harmoshare
maven=$cache/apache-maven-$version/bin/mvn
if [ ! -x "$maven" ]; then
  case $(cd / && mvn -B --version 2>/dev/null) in
    *"Apache Maven 3.9."* | *"Apache Maven 3."[1-9][0-9]*) maven=mvn ;;
    *)
      echo "mvnw: fetching Maven $version into $cache" >&2
      mkdir -p "$cache"
      scratch=$(mktemp -d "$cache/fetch.XXXXXX")
      trap 'rm -rf "$scratch"' EXIT
      # Run from outside the project, whose Tycho extension would stop the older Maven.
      (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
        "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
      tar -xzf "$scratch"/apache-maven-*.tar.gz -C "$scratch"
      [ -x "$maven" ] || mv "$scratch/apache-maven-$version" "$cache/"
      rm -rf "$scratch"
      ;;
  esac
fi

# The workbench tests need a display. Windows and macOS always have one.
case " $* " in
  *" verify "* | *" install "* | *" integration-test "*)
    if [ "$(uname)" = Linux ]; then
      if command -v xvfb-run >/dev/null 2>&1; then
        unset WAYLAND_DISPLAY
        exec xvfb-run -a -s "-screen 0 1920x1080x24" "$maven" "$@"
      elif [ -z "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
        status=0
        "$maven" -Dui.tests.skip=true "$@" || status=$?
        echo "SKIPPED: the workbench tests, since there is no display and no Xvfb." >&2
        exit "$status"
      fi
    fi
    ;;
esac
exec "$maven" "$@"
