// The document beside the picture: a live region, real buttons, and a text box for typing.
import {element, textBox} from "./elements.js";

const SPEAKING_DELAY_MS = 60; // so that a run of steps is not read out one by one

/**
 * Keeps the elements that are there, so that focus stays and only what changed is read out.
 * @param {HTMLElement} parent
 * @param {string} tag
 * @param {string} lines
 * @param {(child: HTMLElement, line: string) => void} fill
 * @returns {void}
 */
function showLines(parent, tag, lines, fill) {
    const wanted = lines.split("\n").filter((line) => line.trim());
    for (const extra of Array.from(parent.children).slice(wanted.length)) {
        if (extra === document.activeElement) textBox.focus();
        extra.remove();
    }
    wanted.forEach((line, i) => {
        const child = /** @type {HTMLElement} */ (
            parent.children[i] || parent.appendChild(document.createElement(tag))
        );
        if (child.dataset.line !== line) fill(child, line);
        child.dataset.line = line;
    });
}

/**
 * @param {HTMLElement} paragraph
 * @param {string} line
 * @returns {void}
 */
function writeLine(paragraph, line) {
    paragraph.textContent = line;
}

/**
 * @param {HTMLElement} button
 * @param {string} line "x y w h name"
 * @returns {void}
 */
function placeButton(button, line) {
    const words = line.split(" ");
    const [left, top, width, height] = words.slice(0, 4).map((number) => `${number}px`);
    Object.assign(button.style, {left, top, width, height});
    button.textContent = words.slice(4).join(" ");
}

/**
 * @param {import("./machine.js").Machine} machine
 * @returns {import("./machine.js").Imports}
 */
export function accessImports(machine) {
    let spoken = "";
    let speaking = 0;
    let composing = false;
    let typing = false;
    const restingLabel = textBox.getAttribute("aria-label") || "";
    textBox.addEventListener("compositionstart", () => (composing = true));
    textBox.addEventListener("compositionend", () => (composing = false));
    return {
        setSpoken(at) {
            const lines = machine.string(at);
            if (lines === spoken) return;
            spoken = lines;
            window.clearTimeout(speaking);
            speaking = window.setTimeout(
                () => showLines(element("spoken"), "p", lines, writeLine),
                SPEAKING_DELAY_MS,
            );
        },
        setDescribed: (at) => showLines(element("described"), "p", machine.string(at), writeLine),
        setButtons(at) {
            showLines(element("buttons"), "button", machine.string(at), placeButton);
        },
        setField(at, before, selected, keyboard) {
            const text = at ? machine.string(at) : "";
            const changed = textBox.value !== text;
            if (!at && textBox.inputMode !== "none") textBox.inputMode = "none";
            if (changed) textBox.value = text;
            if (Boolean(at) !== typing) {
                typing = Boolean(at);
                textBox.setAttribute("aria-label", typing ? "Type here, then Enter" : restingLabel);
                if (typing) textBox.focus();
            }
            if (at && (changed || !composing)) {
                const cursor = machine.string(at, before).length;
                textBox.setSelectionRange(selected ? 0 : cursor, selected ? text.length : cursor);
            }
            if (at && keyboard) {
                textBox.inputMode = "text";
                textBox.blur(); // an on-screen keyboard comes up only with a new focus
                textBox.focus();
            }
        },
    };
}
