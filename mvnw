#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older Maven fetches a newer one, once, by its coordinates.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/sunvane
fetched=$cache/apache-maven-$version/bin/mvn

# The workbench tests need a display. Without one, they get a virtual one if it can be had, and are skipped if not.
case " $* " in
  *" verify "* | *" install "* | *" integration-test "*)
    if [ -z "${DISPLAY:-}" ] && command -v xvfb-run >/dev/null 2>&1 && /sbin/ldconfig -p 2>/dev/null | grep -q libgtk-3; then
      exec xvfb-run -a -s "-screen 0 1600x1000x24" sh "$0" "$@"
    fi
    ;;
esac

if [ -x "$fetched" ]; then
  exec "$fetched" "$@"
fi
if ! command -v mvn >/dev/null 2>&1; then
  echo "mvnw: Maven is not on the PATH. Install any Maven 3 (Debian: apt install maven; macOS: brew install maven)." >&2
  exit 1
fi
# Asked from / because an old Maven cannot load this project's .mvn/extensions.xml.
case $(cd / && mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p') in
  3.9.* | 3.[1-9][0-9].*) exec mvn "$@" ;;
esac

echo "mvnw: fetching Maven $version into $cache" >&2
mkdir -p "$cache"
staging=$(mktemp -d "$cache/fetch.XXXXXX")
trap 'rm -rf "$staging"' EXIT
(cd "$staging" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
  "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$staging") >&2
[ -x "$fetched" ] || mv "$staging/apache-maven-$version" "$cache/"
rm -rf "$staging"
exec "$fetched" "$@"
