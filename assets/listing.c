/* The code pane shows one function at a time.
 * "@name 4" marks the next 4 lines as those of
 * that kind of step; the mark is not shown. */
#include <complex.h>
#include <math.h>

typedef double complex cx;
typedef void transform(cx *x, int N);

cx W(int R, int N) {
  return cexp(-2 * acos(-1) * I * R / N);
}

int reverse(int i, int N) {
  int r = 0;
  for (; N > 1; N /= 2, i /= 2)
    r = 2 * r + i % 2;
  return r;
}

void swap(cx *a, cx *b) {
  cx kept = *a;
  *a = *b;
  *b = kept;
}

void dit(cx *x, int N) {
  for (int i = 0; i < N; i++)
    if (i < reverse(i, N))
      // @reorder 1
      swap(&x[i], &x[reverse(i, N)]);
  for (int m = 2; m <= N; m *= 2)
    for (int g = 0; g < N; g += m)
      for (int p = 0; p < m / 2; p++) {
        // @stage 5
        int top = g + p, bot = top + m / 2;
        cx a = x[top];
        cx wb = W(p * N / m, N) * x[bot];
        x[top] = a + wb;
        x[bot] = a - wb;
      }
}

void dif(cx *x, int N) {
  for (int m = N; m >= 2; m /= 2)
    for (int g = 0; g < N; g += m)
      for (int p = 0; p < m / 2; p++) {
        // @stage-after 4
        int top = g + p, bot = top + m / 2;
        cx a = x[top], b = x[bot];
        x[top] = a + b;
        x[bot] = (a - b) * W(p * N / m, N);
      }
  for (int i = 0; i < N; i++)
    if (i < reverse(i, N))
      // @reorder-after 1
      swap(&x[i], &x[reverse(i, N)]);
}

void inverse(transform *fft, cx *x, int N) {
  // @conjugate 2
  for (int i = 0; i < N; i++)
    x[i] = conj(x[i]);
  fft(x, N);
  // @scale 2
  for (int i = 0; i < N; i++)
    x[i] /= N; // both parts
  // @conjugate-after 2
  for (int i = 0; i < N; i++)
    x[i] = conj(x[i]);
}

void window(cx *x, const double *w, int N) {
  // @window 2
  for (int i = 0; i < N; i++)
    x[i] *= w[i];
}

void real(cx *x, int N) {
  int M = N / 2;
  // @pack 2
  for (long i = 0; i < M; i++)
    x[i] = x[2 * i] + I * x[2 * i + 1];
  dit(x, M);
  x[M] = x[0];
  for (int k = 0; k <= M / 2; k++) {
    // @untangle 5
    cx a = x[k], b = conj(x[M - k]);
    cx E = (a + b) / 2;
    cx O = (a - b) / (2 * I);
    x[k] = E + W(k, N) * O;
    x[M - k] = conj(E - W(k, N) * O);
  }
}

void real_inverse(cx *x, int N) {
  int M = N / 2;
  for (int k = 0; k <= M / 2; k++) {
    // @tangle 5
    cx a = x[k], b = conj(x[M - k]);
    cx E = (a + b) / 2;
    cx O = W(-k, N) * (a - b) / 2;
    x[k] = E + I * O;
    x[M - k] = conj(E - I * O);
  }
  inverse(dit, x, M);
  // @unpack 4
  for (long i = M - 1; i >= 0; i--) {
    x[2 * i + 1] = cimag(x[i]);
    x[2 * i] = creal(x[i]);
  }
}

void dft(const cx *x, cx *X, int N) {
  for (int k = 0; k < N; k++) {
    // @sum 3
    X[k] = 0;
    for (int n = 0; n < N; n++)
      X[k] += x[n] * W(n * k % N, N);
  }
}

void add_bins(const cx *X, cx *y, int N) {
  for (int n = 0; n < N; n++)
    y[n] = 0;
  for (int i = 0; i < N; i++) {
    // k = 0, 1, N-1, 2, N-2, ...
    // @synthesis 3
    int k = i % 2 ? i / 2 + 1 : (N - i / 2) % N;
    for (int n = 0; n < N; n++)
      y[n] += X[k] * W(n * k % N, N);
  }
}
