# shellcheck shell=bash
# find_java TOOL prints the home of a Java 25 or newer that has bin/TOOL (java or javac), or says what to install.
find_java() {
  local home line on_path
  on_path=$(readlink -f "$(command -v "$1" || true)" 2>/dev/null || true)
  for home in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    if [ -x "$home/bin/$1" ] && [ -r "$home/release" ]; then
      while read -r line; do
        if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 25 ]; then
          echo "$home"
          return 0
        fi
      done <"$home/release"
    fi
  done
  echo "focalis: no Java 25 with '$1' was found. Install a JDK 25 (Temurin or OpenJDK), or set JAVA_HOME to its folder." >&2
  return 1
}
