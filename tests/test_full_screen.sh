# Full screen under a real window manager, which can change it too.
. "$(dirname "$0")/support/script.sh"
start_display
HOME=$scratch XDG_CACHE_HOME=$scratch openbox --sm-disable --startup "touch $scratch/managed" \
    >openbox.log 2>&1 &
started+=($!)
eventually test -e managed || fail "openbox did not start: $(cat openbox.log)"

size=800x500 open_window
size_is() { xdotool getwindowgeometry "$window" | grep -q "Geometry: $1"; }
expect_size() { eventually size_is "$1" || fail "$2 did not give $1"; }
step=0
# The step shows that the window has looked at its events since the change.
expect_noticed() {
    expect_size "$1" "the window manager"
    xdotool key Right
    expect_step "$((++step)) of 14"
}

xdotool key shift+F5
expect_size 1920x1080 Shift+F5
expect_noticed 1920x1080
wmctrl -i -r "$window" -b remove,fullscreen
expect_noticed 800x500
xdotool key f
expect_size 1920x1080 "F, after the window manager ended full screen,"
xdotool key Escape
expect_noticed 800x500

wmctrl -i -r "$window" -b add,fullscreen
expect_noticed 1920x1080
xdotool key Escape
expect_size 800x500 "Esc, after the window manager began full screen,"
close_window
