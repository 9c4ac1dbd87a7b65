# Sourced. Points JAVA_HOME at a JDK 25, or stops with advice.

is_jdk25() {
  [[ -x $1/bin/javac && -r $1/release && $(<"$1/release") == *'JAVA_VERSION="25'* ]]
}

find_jdk() {
  local candidate
  is_jdk25 "${JAVA_HOME:-}" && return
  candidate=$(command -v javac) && candidate=$(readlink -f "$candidate") && candidate=${candidate%/bin/javac}
  for candidate in "$candidate" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if is_jdk25 "$candidate"; then
      export JAVA_HOME=$candidate
      return
    fi
  done
  echo "Primed needs a JDK 25 and found none. Install one, or set JAVA_HOME to its folder." >&2
  exit 153
}

find_jdk
