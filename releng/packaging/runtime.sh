# Sourced by releng/package. Gives the Linux archive its own Java.

# add_runtime FOLDER
add_runtime() {
  "$JAVA_HOME/bin/jlink" "${short_run[@]/#/-J}" --strip-java-debug-attributes --no-header-files --no-man-pages \
    --add-modules java.se,jdk.charsets,jdk.management,jdk.unsupported,jdk.xml.dom,jdk.zipfs --output "$1/runtime"
}

# add_startup_cache FOLDER
add_startup_cache() {
  # Cached adapters are machine code for this processor, and the archive runs on others.
  (cd "$root/releng/training" && "$1/runtime/bin/java" "@$1/lib/commands.options" \
    -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching -XX:AOTCacheOutput="$1/lib/commands.aot" \
    -cp "$1/lib/primed-tools.jar" org.primed.cli.Main check -workers 1 Training) >"$work/training.log" 2>&1 &&
    [[ -s $1/lib/commands.aot ]] || fail "The start-up cache could not be recorded."$'\n'"$(<"$work/training.log")"
}
