// node_fft.js NAME: reads N lines of "re im", and prints that library's transform of them.
// Every transform here takes and gives numbers in the order re, im, re, im.
"use strict";

const fs = require("fs");

function fftJs(samples) {
    const FFT = require("fft.js");
    const fft = new FFT(samples.length / 2);
    const spectrum = fft.createComplexArray();
    fft.transform(spectrum, samples);
    return spectrum;
}

function kissFft(samples) {
    const { FFT } = require("kissfft-js");
    return new FFT(samples.length / 2).forward(samples);
}

function oouraInPlace(numbers, type) {
    const Ooura = require("ooura");
    const data = Float64Array.from(numbers);
    new Ooura(data.length, { type, radix: 4 }).fftInPlace(data.buffer);
    return data;
}

// The other sign in the exponent.
function oouraComplex(samples) {
    return oouraInPlace(samples, "complex");
}

// The other sign, and half a spectrum with bin N/2 inside bin 0. It sees only the real parts.
function oouraReal(samples) {
    return oouraInPlace(samples.filter((_, index) => index % 2 === 0), "real");
}

const transforms = {
    "fft.js": fftJs,
    "kissfft-js": kissFft,
    "ooura-complex": oouraComplex,
    "ooura-real": oouraReal,
};

const input = fs.readFileSync(0, "utf8").trim().split(/\s+/).map(Number);
const output = transforms[process.argv[2]](input);
const lines = [];
for (let i = 0; i < output.length; i += 2) {
    lines.push(`${output[i]} ${output[i + 1]}`);
}
console.log(lines.join("\n"));
