# Includes point one way, and each outside library stays where docs/architecture.md puts it.
. "$(dirname "$0")/support/script.sh"
cd "$root/src"

below=""
for layer in base draw reader signal check document narrate print lesson app scene input render \
    export window cli; do
    below+="${below:+|}$layer"
    ! grep -rE '#include "[a-z]+/' "$layer" | grep -vE "#include \"($below)/" || fail "$layer looks up"
done
! grep -r '#include ".*/' engine || fail "the engine does not stand alone"
! grep -rE '#include "(reader|signal|check|document|narrate|print|lesson|app|scene|input)/|fftstep\.h' render draw ||
    fail "drawing knows about FFTs"

# only_in PATHS HEADERS
only_in() { ! grep -rlE "#include <($2)" . | grep -vE "^\./($1)" || fail "<$2> belongs in $1"; }
only_in window/ 'SDL|X11'
only_in render/ 'cairo|fontconfig|cgif'
only_in 'base/platform_posix(_run)?\.c|engine/memory\.c' \
    'unistd|sys/|dirent|fcntl|poll|spawn|strings'
for header in sndfile matio cJSON md4c; do
    [ "$(grep -rl "#include <$header" . | wc -l)" = 1 ] || fail "$header is not behind one file"
done
