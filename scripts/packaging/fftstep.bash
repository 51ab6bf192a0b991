# Completion for fftstep. Commands, options and their choices are read from its own --help.

_fftstep() {
    local program=$1 word=$2 previous=$3 commands command="" help line words=""
    commands=$("$program" --help | sed -n '/^$/q; s/^  fftstep \([a-z][a-z]*\).*/\1/p' | xargs)
    [[ $COMP_CWORD -gt 1 && " $commands " == *" ${COMP_WORDS[1]} "* ]] && command=${COMP_WORDS[1]}
    [[ " ${COMP_WORDS[*]:0:COMP_CWORD} " == *" -- "* ]] && return
    help=$("$program" ${command:+"$command"} --help)
    line=$(awk -v option="$previous" '$1 == option && /^  -/' <<<"$help")

    if [[ $previous == --signal ]]; then
        words=$(sed -n 's/^Presets: \(.*\)\./\1/p' <<<"$help")
    elif [[ $line =~ (\ \ |:\ )([a-z0-9-]+(,\ [a-z0-9-]+)+)$ ]]; then
        words=${BASH_REMATCH[2]}
    elif [[ $word == -* ]]; then
        words=$(awk '/^  -/ { print $1 }' <<<"$help")
    elif [[ $COMP_CWORD == 1 ]]; then
        words=$commands
    elif [[ $previous == lesson ]]; then
        words="practice $("$program" lesson --list | awk '/^[[:alnum:]_-]+ / { print $1 }')"
    fi
    mapfile -t COMPREPLY < <(compgen -W "${words//,/}" -- "$word")
}

complete -o default -F _fftstep fftstep
