# The installed program, from another folder and after being moved.
. "$(dirname "$0")/support/script.sh"

cmake --install "$build" --prefix "$scratch/first" >/dev/null
mv first "moved here"
program="$scratch/moved here/bin/fftstep"
[ -f "moved here/include/fftstep.h" ] || fail "the header is not installed"
"$program" run --values "1, 2, 3, 4" --format csv | grep -qx '1,-2,2' || fail "run is wrong"

start_display
open_window
xdotool key Right
expect_step "1 of 14"
close_window
[ ! -s errors ] || fail "it complained: $(cat errors)"
