/* A lesson as it was written. docs/lessons.md describes the format. */
#ifndef FFTSTEP_LESSON_LESSON_H
#define FFTSTEP_LESSON_LESSON_H

#include "check/model/mistakes.h"
#include "document/shows.h"

enum { LESSON_VERSION = 1, MAX_LESSON_PAGES = 500, MAX_LISTED_WAVES = 6 };

/* A passage is markup (base/markup.h) in which a reference stands between these two marks. */
enum { REFERENCE_START = 0x11, REFERENCE_END = 0x12 };

typedef struct {
    Text text;
    size_t line;
} Passage;

typedef enum { PARAGRAPH_PLAIN, PARAGRAPH_ITEM, PARAGRAPH_CODE } ParagraphKind;

typedef struct {
    ParagraphKind kind;
    unsigned number; /* of an item in a numbered list; 0 for a bullet */
    Passage passage;
} Paragraph;

typedef enum {
    PANE_INSPECTOR,
    PANE_PLOTS,
    PANE_CODE,
    PANE_ROUNDING,
    PANE_SPLITTING,
    PANE_PHASORS,
    PANE_POLAR,
    PANE_DECIBELS,
    PANE_CENTERED,
    PANE_TALL_PLOTS,
    PANE_POLYNOMIALS,
    PANE_PRODUCTS,
    PANE_COUNT
} Pane;

/* What is kept from sight until the page's question is answered. */
typedef enum { HIDE_RESULT, HIDE_WIRES, HIDE_TWIDDLES, HIDE_COUNT } Hidden;

/* "stage 2", "swap 1", "untangle 2" or "stage 3 butterfly 2" for a step; with "row R", a node. */
typedef struct {
    bool given, at_end;
    enum { SPOT_STEP, SPOT_INPUT, SPOT_OUTPUT, SPOT_PHASE } kind;
    fftstep_phase_kind phase;
    size_t stage, number; /* a step of the phase, from 1 (0 is its last); or the row */
    size_t line;
} Spot;

typedef struct {
    Text signal;
    bool listed; /* the signal is values, and not a formula */
    size_t n, seed;
    double rate;
    int digits;
    fftstep_options engine;
    Variant variant;
    Text partner; /* values to convolve with; empty for none */
    Show show;
    bool show_given;
    size_t depth, beat; /* SIZE_MAX where not given */
    size_t waves[MAX_LISTED_WAVES], wave_count;
    double winding; /* negative where not given */
    bool exact, letter_i, stage_twiddles;
    bool circular, leg_given;
    fftstep_leg leg;
    Spot step, highlight, mark, slip;
    const Mistake *mistake;
    bool panes[PANE_COUNT], hidden[HIDE_COUNT];
    size_t line;
} PageView;

typedef enum {
    QUESTION_NONE,
    QUESTION_VALUE,
    QUESTION_ROW,
    QUESTION_SLIP,
    QUESTION_CHANGE
} QuestionKind;

enum { MAX_REPLIES = 4 };

/* What to say to a wrong answer that the author foresaw. */
typedef struct {
    Passage value, text;
} Reply;

typedef struct {
    QuestionKind kind;
    Reply replies[MAX_REPLIES];
    size_t reply_count;
    Passage ask, hint, then;
    Passage answer;   /* an expression; for a change, the goal */
    Passage solution; /* for a change: a line of a view block that reaches the goal */
    size_t line;
} Question;

typedef struct {
    Label title;
    size_t line;
    Paragraph *paragraphs;
    size_t paragraph_count, paragraph_capacity;
    PageView view;
    Question question;
} Page;

typedef struct {
    Label title;
    Page *pages;
    size_t page_count, page_capacity;
} Lesson;

/* What is wrong with a lesson, as lines of "FILE:LINE: message". */
typedef struct {
    const char *file;
    Text text;
    size_t count;
} Problems;

void problem_at(Problems *problems, size_t line, const char *format, ...) PRINTF_LIKE(3, 4);

/* NULL if there are problems. */
Lesson *lesson_parse(const char *bytes, size_t length, Problems *problems);
void lesson_destroy(Lesson *lesson);

/* Reads, parses and verifies it. On failure `error` has the first of the problems. */
Lesson *lesson_load(const char *path, Problems *problems, Error *error);

/* Records every page, and works out every reference and every answer. */
void lesson_verify(const Lesson *lesson, Problems *problems);

#endif
