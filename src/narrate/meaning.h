/* What a node is, in words. */
#ifndef FFTSTEP_NARRATE_MEANING_H
#define FFTSTEP_NARRATE_MEANING_H

#include "base/text.h"
#include "fftstep_wiring.h"

/* "Bin 1 of the 4-point DFT of x[0], x[2], x[4], x[6]." */
Label node_sentence(const fftstep_trace *trace, fftstep_node node);

#endif
