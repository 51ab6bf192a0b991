# A signal that ends `fftstep check -- PROG` ends the program too; an ignored one ends neither.
. "$(dirname "$0")/support/script.sh"
PATH=$build/bin:$PATH
ulimit -c 0

# A zombie has ended: it only waits for a parent, which a container may not give it.
has_ended() { ! grep -qs '^State:.[^Z]' "/proc/$1/status"; }

for signal in HUP INT QUIT TERM; do
    rm -f pids
    # A shell starts background commands with INT and QUIT ignored, which env undoes.
    env --default-signal fftstep check -- sh -c 'sleep 60 & echo $$ $! >pids; wait' 2>errors &
    checker=$!
    started=("$checker")
    eventually test -s pids || fail "the program did not start: $(cat errors)"
    read -r program its_child <pids
    started+=("$program" "$its_child")

    status=0
    sent_at=$SECONDS
    kill -"$signal" "$checker"
    wait "$checker" 2>/dev/null || status=$?
    [ "$status" = $((128 + $(kill -l "$signal"))) ] || fail "SIG$signal gave status $status"
    [ $((SECONDS - sent_at)) -lt 8 ] || fail "SIG$signal waited for the time limit"
    eventually has_ended "$program" || fail "SIG$signal left the program running"
    eventually has_ended "$its_child" || fail "SIG$signal left the program's child running"
    started=()
done

# The program is right, but answers only well after the hangup.
nohup fftstep check --values 1,2 -- \
    sh -c 'touch waiting; until [ -e go ]; do sleep 0.05; done; echo 3, -1' >output 2>errors &
checker=$!
started=("$checker")
eventually test -e waiting || fail "the program did not start: $(cat errors)"
kill -HUP "$checker"
sleep 0.3
touch go
wait "$checker" || fail "under nohup, a hangup gave status $?: $(cat errors)"
started=()
