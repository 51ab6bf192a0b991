# The real window under Xvfb, driven by real key and mouse events.
. "$(dirname "$0")/support/script.sh"
start_display

open_window
expect_step "0 of 14"
xdotool key --delay 5 Right Right Next # faster than the animation
expect_step "3 of 14"
xdotool key Left Prior
expect_step "1 of 14"
xdotool key Down Down
expect_step "6 of 14"
xdotool key End
expect_step "14 of 14"
xdotool key Home
expect_step "0 of 14"
xdotool key question Right # a key works over the help, too
expect_step "1 of 14"
xdotool mousemove 160 1042 click 1 # the forward button
expect_step "2 of 14"
xdotool mousemove 600 1042 mousedown 1 mousemove 1900 1000 mouseup 1 # the timeline
expect_step "14 of 14"
xdotool key Home bracketright bracketright bracketright bracketright
expect_step "0 of 14"
xdotool key space
expect_step "14 of 14"
xdotool windowsize "$window" 640 400 mousemove 100 100 key Left
expect_step "13 of 14"
close_window

espeak-ng -w speech.wav "The fast Fourier transform"
open_window speech.wav -n 16 --offset 4000
xdotool key End
expect_step "38 of 38"
close_window
