/* The words for the pieces that an FFT splits into. */
#ifndef FFTSTEP_NARRATE_SPLITS_H
#define FFTSTEP_NARRATE_SPLITS_H

#include "document/pieces.h"
#include "document/recording.h"

/* What books call its spectrum, "E" or "EO", or in frequency its signal, "g". Empty when too deep.
 */
Label piece_letters(const fftstep_trace *trace, const Piece *piece);

/* "x[4n+1]" in time, and "X[4k+1]" in frequency. */
Label piece_subset(const fftstep_trace *trace, const Piece *piece);

/* "of the even samples", "for the bins X[4k+1]". */
Label piece_origin(const fftstep_trace *trace, const Piece *piece);

/* What the split to `depth` did: in a sentence or two, and as a formula or two. */
Label split_caption(const Recording *recording, size_t depth);
Label split_formula(const fftstep_trace *trace, size_t depth);

#endif
