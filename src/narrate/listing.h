/* The C code for a step, from assets/listing.c. */
#ifndef FFTSTEP_NARRATE_LISTING_H
#define FFTSTEP_NARRATE_LISTING_H

#include "document/recording.h"

enum { MAX_LISTING_LINES = 24 };

typedef struct {
    size_t count;
    struct {
        const char *text;
        int length;
        bool current;
    } lines[MAX_LISTING_LINES];
    Label variables; /* "m = 4   g = 0   p = 1" */
} Listing;

/* The function that takes step `number`; at step 0, the one that will take the first. */
void listing_for_step(const Recording *recording, size_t number, Listing *listing);

#endif
