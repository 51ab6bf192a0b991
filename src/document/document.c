#include "document/document.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REMEMBERED_SAMPLES = 16 << 20 };

static void clear(History *history) {
    while (history->count > 0)
        setup_release(&history->setups[--history->count]);
}

/* The oldest edits go when there are too many, or when their samples pass half a gigabyte. */
static void push(History *history, const Setup *setup) {
    size_t samples = 0;
    for (size_t i = 0; i < history->count; i++)
        if (i == 0 || history->setups[i].source != history->setups[i - 1].source)
            samples += source_samples_held(history->setups[i].source);
    if (history->count == MAX_UNDO || (history->count > 0 && samples > MOST_REMEMBERED_SAMPLES)) {
        setup_release(&history->setups[0]);
        memmove(history->setups, history->setups + 1, --history->count * sizeof *setup);
    }
    history->setups[history->count++] = *setup;
    setup_share(setup);
}

void document_free(Document *document) {
    clear(&document->undo);
    clear(&document->redo);
    free(document->cone);
    free(document->changes);
    comparison_destroy(document->comparison);
    recording_destroy(document->recording);
    *document = (Document){.recording = NULL};
}

/* The old setup goes onto `keep_in`, unless that is NULL. Only the recording can fail. */
static bool switch_to(Document *document, const Setup *setup, History *keep_in, Progress progress,
                      Text *notes, Error *error) {
    Recording *recording = recording_create(setup, progress, notes, error);
    if (!recording)
        return false;
    if (keep_in)
        push(keep_in, &document->recording->setup);
    free(document->changes);
    document->changes = cone_of_changes(document->recording, recording);
    recording_destroy(document->recording);
    document->recording = recording;
    document->revision++;
    if (document->cone)
        document_select(document, document->cone->node);
    return true;
}

bool document_change(Document *document, const Setup *setup, Progress progress, Text *notes,
                     Error *error) {
    History *keep_in = document->gesture == GESTURE_EDITING ? NULL : &document->undo;
    if (!switch_to(document, setup, keep_in, progress, notes, error))
        return false;
    if (document->gesture == GESTURE_BEGUN)
        document->gesture = GESTURE_EDITING;
    clear(&document->redo);
    return true;
}

bool document_open_leg(Document *document, fftstep_leg leg, Progress progress, Error *error) {
    Setup setup = document->recording->setup;
    Text notes = {0}; /* they were given when the convolution was made */
    setup.partner.leg = leg;
    bool opened = switch_to(document, &setup, NULL, progress, &notes, error);
    text_free(&notes);
    return opened;
}

bool document_undo(Document *document, bool redo, Progress progress, Text *notes, Error *error) {
    History *from = redo ? &document->redo : &document->undo;
    History *to = redo ? &document->undo : &document->redo;
    if (from->count == 0)
        return FAIL(error, "There is nothing to %s.", redo ? "redo" : "undo");
    if (!switch_to(document, &from->setups[from->count - 1], to, progress, notes, error))
        return false;
    from->count--;
    setup_release(&from->setups[from->count]);
    return true;
}

void document_offer_redo(Document *document, const Setup *setup) {
    push(&document->redo, setup);
}

void document_select(Document *document, Node node) {
    free(document->cone);
    document->cone = cone_create(document->recording, node);
}

void document_compare(Document *document, Comparison *comparison) {
    comparison_destroy(document->comparison);
    document->comparison = comparison;
    if (comparison)
        comparison->revision = document->revision;
}
