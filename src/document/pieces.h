/* An FFT as a tree of smaller DFTs. At depth 0 there is one piece, the whole transform. Each stage
 * splits every piece into as many as its radix, until they are single points. */
#ifndef FFTSTEP_DOCUMENT_PIECES_H
#define FFTSTEP_DOCUMENT_PIECES_H

#include "document/outline.h"
#include "fftstep_wiring.h"

typedef struct {
    size_t depth, index; /* the index counts down the rows */
    size_t count;        /* of the pieces at this depth */
    size_t points, first_row;
    /* In time it takes the samples residue, residue + count, ... In frequency it gives those bins.
     */
    size_t residue;
    Series samples, bins; /* what goes into its DFT, and what comes out */
} Piece;

/* These are for a trace that has stages. */
bool splits_in_time(const fftstep_trace *trace);
size_t splitting_phase(const fftstep_trace *trace, size_t depth); /* splits the pieces at `depth` */
size_t depth_of_phase(const fftstep_trace *trace, size_t phase);  /* the reverse */
size_t pieces_at(const fftstep_trace *trace, size_t depth);
Piece piece_at(const fftstep_trace *trace, size_t depth, size_t index);
Piece piece_on_row(const fftstep_trace *trace, size_t depth, size_t row);

/* If the pieces at `depth` were done by the direct sum. One of a single point takes none. */
unsigned long long multiplies_at(const fftstep_trace *trace, size_t depth);

#endif
