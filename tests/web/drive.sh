# drive.sh BUILD BROWSER [CASE...]: the page's tests in one browser.
. "$(dirname "$0")/../support/script.sh"

export NODE_PATH=$root/build-test/browser/node_modules HOME=$scratch
node "$root/tests/web/run.js" "$build/bin/fftstep" "${@:2}"
