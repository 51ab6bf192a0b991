# Keys on several layouts, in the real window. Numbers are X key codes: places on the keyboard.
. "$(dirname "$0")/support/script.sh"
start_display
xdotool key shift # until the first key press, Xvfb forgets a layout

# The keypad, with Num Lock off and then on.
open_window
xdotool key 85 85 89 83
expect_step "2 of 14"
xdotool key 87 81
expect_step "13 of 14"
xdotool key 79 88 88 80
expect_step "2 of 14"
xdotool key Num_Lock 85 g 87 90 Return Num_Lock
expect_step "10 of 14"

# A blank screen would swallow the Right that follows.
xdotool key Home alt+b Right 108+56 Right alt+Left alt+shift+b Right
expect_step "3 of 14"
close_window

# Text has its first size again if the click finds the node.
expect_usual_size() {
    xdotool key Right
    expect_step "13 of 14" # drawn since the change
    xdotool key Left
    expect_step "12 of 14"
    xdotool mousemove 716 390 click 1
    expect_view "--node 2,3"
}

setxkbmap fr
open_window --step 12
xdotool key 37+21 37+21 37+21 37+21 37+15 37+15 37+15 37+15 # Ctrl+= and Ctrl+-
expect_usual_size
xdotool key e 57 108+18 11 # n, then ^ by AltGr, then é
xdotool key BackSpace 50+12 Return
expect_view "--signal 'n^3'"
close_window

setxkbmap de
open_window
xdotool key 108+56 Right # AltGr+B types a quotation mark
expect_step "1 of 14"
xdotool key e 57 49 11 Return # n, the dead ^, 2
expect_view "--signal 'n²'"
close_window

# The key in the place of G still goes to a step.
setxkbmap ru
open_window
xdotool key 42 14 Return
expect_step "5 of 14"
