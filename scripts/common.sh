# Shared by the other scripts: installing what is missing, and building. All of its chatter goes
# to standard error, and it leaves standard input for the program.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

run_packages=(gcc libc6-dev make cmake pkg-config libsdl2-dev libsdl2-ttf-dev libcairo2-dev
    libfontconfig-dev libsndfile1-dev libmatio-dev libmd4c-dev libcgif-dev
    fonts-inter fonts-jetbrains-mono fonts-dejavu-core)
web_packages=("${run_packages[@]}" clang lld wasi-libc binaryen fontconfig python3-fonttools
    python3-brotli)
bench_packages=("${run_packages[@]}" libcmocka-dev libcjson-dev libfftw3-dev xvfb xauth)
test_packages=("${bench_packages[@]}" xdotool xclip espeak-ng sox lame g++ python3
    libxml2-utils librsvg2-bin poppler-utils texlive-latex-base texlive-pictures gifsicle file
    gdb git x11-xkb-utils dpkg-dev groff-base desktop-file-utils
    texlive-luatex weston libdecor-0-plugin-1-cairo openbox wmctrl iverilog)
run_modules=(sdl2 SDL2_ttf cairo fontconfig sndfile md4c cgif)

say() { echo "fftstep: $*" >&2; }

name_packages() {
    cat >&2 <<'END'
fftstep: some of what it needs is missing, and this is not Debian or Ubuntu. Install:
  dnf       gcc make cmake pkgconf SDL2-devel SDL2_ttf-devel cairo-devel fontconfig-devel
            libsndfile-devel matio-devel md4c-devel libcgif-devel rsms-inter-fonts
            jetbrains-mono-fonts dejavu-sans-fonts
  pacman    base-devel cmake sdl2 sdl2_ttf cairo fontconfig libsndfile md4c libcgif
            libmatio inter-font ttf-jetbrains-mono ttf-dejavu
  Homebrew  cmake pkgconf sdl2 sdl2_ttf cairo fontconfig libsndfile md4c cgif font-inter
            font-jetbrains-mono libmatio
  MSYS2     mingw-w64-ucrt-x86_64-{gcc,cmake,pkgconf,SDL2,SDL2_ttf,cairo,fontconfig,libsndfile,
            matio,md4c,cgif}; Windows also needs a port of src/base/platform_posix*.c
For the tests, see test_packages in scripts/common.sh.
END
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        say "that needs root, and there is no sudo; run as root: $*"
        return 1
    fi
}

is_installed() {
    # pkgconf stands in for pkg-config on newer systems.
    [ "$1" = pkg-config ] && command -v pkg-config >/dev/null && return
    dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed
}

need() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        command -v cmake >/dev/null && pkg-config --exists "${run_modules[@]}" 2>/dev/null && return
        name_packages
        exit 3
    fi
    local missing=() package
    for package in "$@"; do
        is_installed "$package" || missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    say "installing ${missing[*]}"
    as_root apt-get update -q </dev/null >&2 || say "the package lists could not be updated"
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends \
        "${missing[@]}" </dev/null >&2 || { say "those packages could not be installed"; exit 3; }
}

# need_npm FOLDER PACKAGES...
need_npm() {
    local folder=$1
    shift
    # Node from elsewhere comes with its own npm, which Debian's would conflict with.
    command -v npm >/dev/null || need nodejs npm
    [ "$(cat "$folder/installed" 2>/dev/null)" = "$*" ] && return
    say "installing $*"
    mkdir -p "$folder"
    npm install --prefix "$folder" --no-save --no-package-lock --ignore-scripts --no-audit \
        --no-fund "$@" </dev/null >&2 || { say "those packages could not be installed"; exit 3; }
    echo "$*" >"$folder/installed"
}

cores() { getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2; }

# build FOLDER TARGET [CMAKE OPTIONS...]: silent unless it fails.
build() {
    local folder=$1 target=$2 log
    shift 2
    [ -x "$folder/bin/fftstep" ] || say "building in $folder"
    if ! log=$({ cmake -S "$root" -B "$folder" "$@" &&
        cmake --build "$folder" --target "$target" -j "$(cores)"; } </dev/null 2>&1); then
        echo "$log" >&2
        say "the build failed"
        exit 3
    fi
}

is_page() { [[ $1 == *.[Hh][Tt][Mm][Ll] || $1 == *.[Hh][Tt][Mm] ]]; }

need_web() {
    need "${web_packages[@]}"
    # This one has clang's version in its name.
    need "libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev-wasm32"
}

# The program in build, and the blank page that it fills.
build_page() {
    need_web
    build "$root/build" fftstep_cli -DFFTSTEP_WEB=ON
    [ -f "$root/build/share/fftstep/page.html" ] || say "building the page, which takes a few minutes"
    build "$root/build" fftstep_page
}
