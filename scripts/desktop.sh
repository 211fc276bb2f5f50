# Shared by the scripts that drive the real window. Sourcing it restarts the script on a display
# of its own, with a window manager and with settings that are not the user's.

if [ -z "${PIXELSTEP_DESKTOP:-}" ]; then
  PIXELSTEP_DESKTOP=1 exec env -u WAYLAND_DISPLAY xvfb-run -a -s "-screen 0 1920x1200x24" "$0" "$@"
fi

scratch=$(mktemp -d)
export XDG_CONFIG_HOME=$scratch/config XDG_DATA_HOME=$scratch/data LIBGL_ALWAYS_SOFTWARE=1
openbox >/dev/null 2>&1 &
trap 'kill $(jobs -p) 2>/dev/null; rm -rf "$scratch"' EXIT
sleep 1

# open_window BINARY THEME ARGUMENT...
# The variable `preferences` may hold more lines for the settings.
open_window() {
  local binary=$1 theme=$2
  shift 2
  mkdir -p "$XDG_CONFIG_HOME/pixelstep"
  rm -f "$XDG_CONFIG_HOME/pixelstep/homework.toml"
  printf 'version = 1\n[preferences]\ntheme = "%s"\n%s\n' "$theme" "${preferences:-}" >"$XDG_CONFIG_HOME/pixelstep/settings.toml"
  "$binary" "$@" &
  app=$!
  window=$(timeout 60 xdotool search --sync --onlyvisible --name Pixelstep | head -n 1)
  xdotool mousemove 1919 1199 windowactivate --sync "$window"
  sleep 2
}

# Quits as a user would, and fails unless the program exits cleanly.
close_window() {
  xdotool key ctrl+q
  timeout 30 tail --pid="$app" -s 0.1 -f /dev/null
  wait "$app"
}

press() {
  xdotool key --delay 200 "$@"
  sleep 0.5
}

# click X Y
click() {
  xdotool mousemove --window "$window" "$1" "$2" sleep 0.2 click 1 sleep 0.6 mousemove 1919 1199
}

# Types each text, and Enter after it.
enter() {
  for text; do
    xdotool type -- "$text"
    press Return
  done
}

capture() {
  import -window "$window" -strip "$1"
}
