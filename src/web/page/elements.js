// The parts of page.html.

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
export function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

export const canvas = /** @type {HTMLCanvasElement} */ (element("picture"));
export const textBox = /** @type {HTMLTextAreaElement} */ (element("keys"));
export const fileChooser = /** @type {HTMLInputElement} */ (element("file"));

/**
 * The files that a block holds, one to a line: an escaped name, a space, and base 64.
 * @param {string} id
 * @returns {Map<string, Uint8Array>}
 */
export function filesIn(id) {
    const files = new Map();
    for (const line of (element(id).textContent || "").split("\n")) {
        const [name, encoded] = line.split(" ");
        if (encoded === undefined) continue;
        const letters = atob(encoded);
        const bytes = new Uint8Array(letters.length);
        for (let i = 0; i < bytes.length; i++) bytes[i] = letters.charCodeAt(i);
        files.set(decodeURIComponent(name), bytes);
    }
    return files;
}
