/* The code pane shows one function at a time.
 * "@name 4" marks the next 4 lines as those of
 * that kind of step; the mark is not shown. */
#include <complex.h>
#include <math.h>

typedef double complex cx;
typedef void transform(cx *x, int N);

int sign = -1;

cx W(int R, int N) {
  double turn = 2 * acos(-1) * R / N;
  return cexp(sign * I * turn);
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

void fft(cx *x, int m) {
  if (m == 1)
    return;
  fft(x, m / 2);         // even samples
  fft(x + m / 2, m / 2); // odd samples
  for (int p = 0; p < m / 2; p++) {
    // @stage-recursive 4
    cx a = x[p];
    cx wb = W(p, m) * x[p + m / 2];
    x[p] = a + wb;
    x[p + m / 2] = a - wb;
  }
}

void dit_recursive(cx *x, int N) {
  for (int i = 0; i < N; i++)
    if (i < reverse(i, N))
      // @reorder-recursive 1
      swap(&x[i], &x[reverse(i, N)]);
  fft(x, N);
}

void fft_dif(cx *x, int m) {
  if (m == 1)
    return;
  for (int p = 0; p < m / 2; p++) {
    // @stage-after-recursive 3
    cx a = x[p], b = x[p + m / 2];
    x[p] = a + b;
    x[p + m / 2] = (a - b) * W(p, m);
  }
  fft_dif(x, m / 2);         // even bins
  fft_dif(x + m / 2, m / 2); // odd bins
}

void dif_recursive(cx *x, int N) {
  fft_dif(x, N);
  for (int i = 0; i < N; i++)
    if (i < reverse(i, N))
      // @reorder-after-recursive 1
      swap(&x[i], &x[reverse(i, N)]);
}

int sample(int i, const int *r, int S) {
  int n = 0; // r has the S radices
  for (int s = 0; s < S; i /= r[s++])
    n = n * r[s] + i % r[s];
  return n;
}
void permute(cx *x, int N, const int *r, int S) {
  cx old[N];
  for (int i = 0; i < N; i++)
    old[i] = x[i];
  for (int i = 0; i < N; i++)
    // @permute 1
    x[i] = old[sample(i, r, S)];
}

void butterfly(cx *x, int radix, long d, int p) {
  cx t[radix];
  // @stage-mixed 7
  for (int q = 0; q < radix; q++)
    t[q] = W(q * p, radix * (int)d) * x[q * d];
  for (int k = 0; k < radix; k++) {
    x[k * d] = 0;
    for (int q = 0; q < radix; q++)
      x[k * d] += W(q * k, radix) * t[q];
  }
}
void mixed(cx *x, int N, const int *r, int S) {
  permute(x, N, r, S);
  for (int s = 0, d = 1; s < S; d *= r[s++])
    for (int g = 0; g < N; g += r[s] * d)
      for (int p = 0; p < d; p++)
        butterfly(x + g + p, r[s], d, p);
}

void fft_any(cx *x, int m, const int *r, int S) {
  if (S == 0) // x has been permuted
    return;
  int radix = r[S - 1], d = m / radix;
  for (int part = 0; part < m; part += d)
    fft_any(x + part, d, r, S - 1);
  for (int p = 0; p < d; p++)
    // @stage-mixed-recursive 1
    butterfly(x + p, radix, d, p);
}

void four(cx *x, int p, int m) {
  long h = m / 4;
  // @stage-radix4 9
  cx a = x[0];
  cx b = W(p, m) * x[h];
  cx c = W(2 * p, m) * x[2 * h];
  cx d = W(3 * p, m) * x[3 * h];
  cx turned = sign * I * (b - d); // free
  x[0] = (a + c) + (b + d);
  x[h] = (a - c) + turned;
  x[2 * h] = (a + c) - (b + d);
  x[3 * h] = (a - c) - turned;
}

void radix4(cx *x, int N, const int *r, int S) {
  permute(x, N, r, S); // r is 2 or 4, then 4s
  for (int s = 0, d = 1; s < S; d *= r[s++])
    for (int g = 0; g < N; g += r[s] * d)
      for (int p = 0; p < d; p++)
        if (r[s] == 2)
          // @stage-radix4-two 1
          butterfly(x + g, 2, 1, 0);
        else
          four(x + g + p, p, 4 * d);
}

void fft4(cx *x, int m) { // x has been permuted
  if (m == 2)
    // @stage-radix4-two-recursive 1
    butterfly(x, 2, 1, 0);
  if (m <= 2)
    return;
  int d = m / 4;
  for (int part = 0; part < m; part += d)
    fft4(x + part, d);
  for (int p = 0; p < d; p++)
    // @stage-radix4-recursive 1
    four(x + p, p, m);
}
