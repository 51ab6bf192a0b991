# The window on Wayland, with libdecor's title bar. Weston runs inside Xvfb, since with no keyboard
# at all, as when it is headless, SDL 2.26 crashes.
. "$(dirname "$0")/support/script.sh"
start_display
export XDG_RUNTIME_DIR=$scratch
weston --backend=x11-backend.so --use-pixman --no-config --socket=wayland >weston.log 2>&1 &
weston=$!
started+=("$weston")
eventually test -S wayland || fail "weston did not start: $(cat weston.log)"

# The caches of Pango and Mesa are not ours to free.
ASAN_OPTIONS=detect_leaks=0 WAYLAND_DEBUG=client WAYLAND_DISPLAY=wayland SDL_VIDEODRIVER=wayland \
    "$build/bin/fftstep" 2>protocol &
pid=$!
started+=("$pid")
complaints() { grep -v '^\[' protocol; }
eventually grep -q 'set_title.*step 0 of 14' protocol || fail "no window appeared: $(complaints)"
eventually grep -q 'wl_keyboard.*enter' protocol || fail "the window got no keyboard"
xdotool key Right
eventually grep -q 'set_title.*step 1 of 14' protocol || fail "the window took no key"
xdotool key ctrl+q
wait "$pid" || fail "the window ended with status $?: $(complaints)"
kill "$weston" # before its display goes
wait "$weston" || true
