/* Rounding error as text. */
#include "print/print.h"

#include <math.h>

Label describe_accuracy(fftstep_accuracy accuracy) {
    if (accuracy.rms == 0)
        return label("RMS error 0: exact");
    return label("RMS error %s, SNR %.1Lf dB", format_error(accuracy.rms).text, accuracy.snr_db);
}

void write_round_trips(FILE *to, const RoundTrips *trips, bool csv) {
    fputs(csv ? "trips" : "RMS error after going forward and back\n  trips", to);
    for (size_t rank = 0; rank < FFTSTEP_PRECISION_COUNT; rank++)
        fprintf(to, csv ? ",%s" : "%13s",
                precision_label(precision_by_rank(rank), trips->fraction_bits).text);
    for (size_t point = 0; point < trips->count; point++) {
        fprintf(to, csv ? "\n%zu" : "\n%7zu", trips->trips[point]);
        for (size_t rank = 0; rank < FFTSTEP_PRECISION_COUNT; rank++) {
            long double error = trips->errors[point][precision_by_rank(rank)];
            if (csv)
                fprintf(to, ",%s", isnan(error) ? "" : format_exact(error, FFTSTEP_DOUBLE).text);
            else
                fprintf(to, "%13s", isnan(error) ? "overflow" : format_error(error).text);
        }
    }
    fputc('\n', to);
}
