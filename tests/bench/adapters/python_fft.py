"""python_fft.py NAME: reads N lines of "re im", and prints that library's transform of them."""
import sys

import numpy


def numpy_fft(samples: numpy.ndarray) -> numpy.ndarray:
    return numpy.fft.fft(samples)


def scipy_float32(samples: numpy.ndarray) -> numpy.ndarray:
    import scipy.fft  # here, so that NumPy's time does not include loading it

    spectrum = scipy.fft.fft(samples.astype(numpy.complex64))
    assert spectrum.dtype == numpy.complex64
    return spectrum


TRANSFORMS = {"numpy": numpy_fft, "scipy-float32": scipy_float32}

if __name__ == "__main__":
    pairs = numpy.loadtxt(sys.stdin, ndmin=2)
    for value in TRANSFORMS[sys.argv[1]](pairs[:, 0] + 1j * pairs[:, 1]):
        print(value.real, value.imag)
