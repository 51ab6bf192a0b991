# Installs the browsers and what drives them. Sourced after scripts/common.sh.

browser_driver=puppeteer-core@24.43.1
browser_folder=$root/build-test/browser

need_browsers() {
    need_web
    need chromium firefox-esr
    need_npm "$browser_folder" "$browser_driver"
}
