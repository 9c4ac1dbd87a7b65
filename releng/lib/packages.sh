# Sourced. Installs system packages where that is allowed, and otherwise prints the command that does.

install_packages() {
  local elevate=()
  [[ $EUID == 0 ]] || elevate=(sudo -n)
  if command -v apt-get >/dev/null && ${elevate[@]+"${elevate[@]}"} true 2>/dev/null; then
    echo "Installing $*" >&2
    ${elevate[@]+"${elevate[@]}"} sh -c 'apt-get update -qq &&
      DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null' sh "$@" >&2 && return
  fi
  echo "Some system packages are missing. On Debian or Ubuntu, run: sudo apt-get install $*" >&2
  exit 153
}

# need_command COMMAND PACKAGE...
need_command() {
  command -v "$1" >/dev/null || install_packages "${@:2}"
}

need_gtk() {
  [[ $OSTYPE == linux* ]] || return 0
  [[ $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p) == *libgtk-3.so* ]] ||
    install_packages libgtk-3-0 adwaita-icon-theme fonts-dejavu-core
}

# Runs a command on the user's display, or on a virtual one where there is none.
with_display() {
  need_gtk
  if [[ $OSTYPE != linux* || -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
    "$@"
  else
    need_command xvfb-run xvfb xauth
    need_command xauth xauth
    xvfb-run -a -s '-screen 0 1280x800x24' "$@"
  fi
}
