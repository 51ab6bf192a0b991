# Installs the browsers and what drives them. Sourced after scripts/common.sh.

# Later ones ask Firefox for commands that the older of Debian's versions lack.
browser_driver=puppeteer-core@24.10.0
browser_folder=$root/build-test/browser

need_browsers() {
    need_web
    need chromium firefox-esr
    need_npm "$browser_folder" "$browser_driver"
}
