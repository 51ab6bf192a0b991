/* What a node is, in words. */
#ifndef FFTSTEP_NARRATE_MEANING_H
#define FFTSTEP_NARRATE_MEANING_H

#include "base/text.h"
#include "document/calls.h"

/* "Bin 1 of the 4-point DFT of x[0], x[2], x[4], x[6]." `j` is the imaginary unit's letter. */
Label node_sentence(const fftstep_trace *trace, fftstep_node node, char j);

/* "fft(x[1], x[3], x[5], x[7])". A call in frequency is known by the bins that it gives. */
Label call_name(const fftstep_trace *trace, Call call);

#endif
