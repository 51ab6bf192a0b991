// The compiled program: its memory, its parcels, and the queue of calls into it.

const PAGE_BYTES = 65536;
const FIRST_BYTES = 16 * 2 ** 20;
const REWINDING = 2; // a state of Asyncify
const NO_SUCH_FILE = 8; // WASI's EBADF

/** @typedef {string | Uint8Array} Parcel */
/** @typedef {{name: string, numbers: number[], parcels: Parcel[], replaces: boolean}} Call */
/** @typedef {Record<string, (...numbers: number[]) => number | boolean | void>} Imports */

/**
 * A phone may refuse even the promise of much memory.
 * @returns {WebAssembly.Memory}
 */
function reserveMemory() {
    for (let most = 2 ** 31; ; most /= 2) {
        try {
            const initial = FIRST_BYTES / PAGE_BYTES;
            return new WebAssembly.Memory({initial, maximum: most / PAGE_BYTES});
        } catch (error) {
            if (most <= FIRST_BYTES) throw error;
        }
    }
}

export class Machine {
    /**
     * @param {() => void} onIdle called when the queue has run empty
     * @param {(error: unknown) => void} onFault
     */
    constructor(onIdle, onFault) {
        this.onIdle = onIdle;
        this.onFault = onFault;
        this.memory = reserveMemory();
        this.encoder = new TextEncoder();
        this.decoder = new TextDecoder();
        /** @type {Record<string, (...numbers: number[]) => number>} */
        this.exports = {};
        /** @type {Parcel[]} */
        this.parcels = [];
        /** @type {Call[]} */
        this.queue = [];
        /** @type {Promise<boolean> | null} what the running call waits for */
        this.awaited = null;
        this.outcome = false;
        this.area = 0;
        this.busy = false;
    }

    /**
     * @param {Response} code
     * @param {Imports} imports
     * @returns {Promise<void>}
     */
    async load(code, imports) {
        const parcelSize = () => this.firstParcel().length;
        const takeParcel = (/** @type {number} */ to) => {
            const parcel = this.firstParcel();
            this.parcels.shift();
            if (to) this.bytes(to, parcel.length).set(parcel);
        };
        const {instance} = await WebAssembly.instantiateStreaming(code, {
            env: {memory: this.memory},
            browser: {...imports, parcelSize, takeParcel},
            // The C library's own streams, which nothing here uses.
            wasi_snapshot_preview1: new Proxy({}, {get: () => () => NO_SUCH_FILE}),
        });
        this.exports = /** @type {Machine["exports"]} */ (instance.exports);
        this.exports._initialize();
    }

    /** @returns {Uint8Array} */
    firstParcel() {
        const parcel = this.parcels[0];
        const bytes = typeof parcel === "string" ? this.encoder.encode(parcel) : parcel;
        this.parcels[0] = bytes;
        return bytes;
    }

    /**
     * @param {number} at
     * @param {number} length
     * @returns {Uint8Array} a view, which is good until the program runs on
     */
    bytes(at, length) {
        return new Uint8Array(this.memory.buffer, at, length);
    }

    /**
     * @param {number} at
     * @param {number} [length] or else up to a NUL
     * @returns {string}
     */
    string(at, length = new Uint8Array(this.memory.buffer, at).indexOf(0)) {
        return this.decoder.decode(this.bytes(at, length));
    }

    /**
     * An import that returns later. The program's calls are unwound, and then wound up again.
     * @param {(...numbers: number[]) => Promise<boolean>} work
     * @returns {(...numbers: number[]) => boolean}
     */
    waiting(work) {
        return (...numbers) => {
            if (this.exports.asyncify_get_state() === REWINDING) {
                this.exports.asyncify_stop_rewind();
                return this.outcome;
            }
            this.awaited = work(...numbers).catch(() => false);
            this.area = this.exports.pauseArea();
            this.exports.asyncify_start_unwind(this.area);
            return false;
        };
    }

    /**
     * For a question that changes nothing, and so need not queue.
     * @param {string} name
     * @param {number[]} [numbers]
     * @param {Parcel[]} [parcels]
     * @returns {number}
     */
    ask(name, numbers = [], parcels = []) {
        this.parcels.unshift(...parcels);
        return this.exports[name](...numbers);
    }

    /**
     * Runs at once, unless other work is waiting.
     * @param {string} name
     * @param {number[]} [numbers]
     * @param {Parcel[]} [parcels]
     * @param {boolean} [replaces] of several such in a row, only the last is worth running
     * @returns {void}
     */
    send(name, numbers = [], parcels = [], replaces = false) {
        const last = this.queue[this.queue.length - 1];
        if (replaces && last && last.replaces && last.name === name) this.queue.pop();
        this.queue.push({name, numbers, parcels, replaces});
        if (!this.busy) this.runQueue().catch(this.onFault);
    }

    /** @returns {Promise<void>} */
    async runQueue() {
        this.busy = true;
        for (let call = this.queue.shift(); call; call = this.queue.shift()) {
            this.ask(call.name, call.numbers, call.parcels);
            while (this.awaited) {
                this.exports.asyncify_stop_unwind();
                this.outcome = await this.awaited;
                this.awaited = null;
                this.exports.asyncify_start_rewind(this.area);
                this.ask(call.name, call.numbers);
            }
        }
        this.busy = false;
        this.onIdle();
    }
}
