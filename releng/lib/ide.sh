# Sourced, in a checkout and in the archives. Reads the IDE's arguments, and runs it.

# read_paths FILE-OR-FOLDER...: sets `paths` to the application's arguments.
read_paths() {
  local path
  paths=()
  for path; do
    if [[ ! -e $path && ( $path == -* || $path != *[./]* ) ]]; then
      echo "'$path' is neither a subcommand nor a file or folder. See 'primed --help'." >&2
      exit 255
    elif [[ ! -e $path ]]; then
      echo "Cannot open $path: there is no such file or folder." >&2
      exit 255
    fi
    [[ $path == /* ]] || path=$PWD/$path
    paths+=(-open "$path")
  done
}

# run_ide PRODUCT-FOLDER JAVA [JAVA-OPTION...]
run_ide() {
  local product=$1 data=${XDG_DATA_HOME:-$HOME/.local/share}/primed status
  # The platform asks for a restart with this status.
  local restart=23
  shift
  if [[ $OSTYPE == darwin* ]]; then
    set -- "$@" -XstartOnFirstThread
    data="$HOME/Library/Application Support/Primed"
  elif [[ -z ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    echo "The IDE needs a display, and DISPLAY is not set. The subcommands need none: see 'primed --help'." >&2
    exit 153
  fi
  while :; do
    status=0
    "$@" ${PRIMED_JAVA_OPTIONS:-} -jar "$product"/plugins/org.eclipse.equinox.launcher_*.jar \
      -data "${PRIMED_WORKSPACE:-$data/workspace}" ${paths[@]+"${paths[@]}"} || status=$?
    [[ $status == "$restart" ]] || exit "$status"
    paths=()
  done
}
