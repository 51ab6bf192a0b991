#include "lesson/practice.h"

#include "base/numbers.h"

#include <stdlib.h>

enum { MOST_FRIENDLY = 16 };

Label friendly_values(Random *random, size_t n) {
    int x[MOST_FRIENDLY] = {0};
    for (size_t i = 0; i < n && i < MOST_FRIENDLY; i++) {
        do
            x[i] = random_between(random, -3, 6);
        while (n > 1 && i >= n / 2 && abs(x[i]) == abs(x[i - n / 2]));
    }
    Label list = {""};
    for (size_t i = 0; i < n && i < MOST_FRIENDLY; i++)
        label_append(&list, "%s%d", i > 0 ? ", " : "", x[i]);
    return list;
}

static size_t eight_or_sixteen(Random *random) {
    return random_below(random, 3) == 0 ? 16 : 8;
}

static void write_swap(Random *random, Text *page) {
    size_t n = eight_or_sixteen(random);
    size_t row = 0;
    /* A row that stays put is a fair question, but only now and then. */
    for (int tries = 0; tries < 3 && row == fftstep_bit_reverse(row, fftstep_log2(n)); tries++)
        row = 1 + random_below(random, n - 2);
    text_printf(page,
                "## Where does it go?\n```view\nn: %zu\nmark: input row %zu\nhide: wires\n```\n"
                "```question\nask: Click the row that the bit reversal moves x[%zu] to."
                "\nclick: reverse[%zu]\n"
                "hint: Write %zu with {{stages}} bits, and read them from right to left.\n"
                "then: {{bits %zu}} backwards is {{bits reverse[%zu]}}, which is row "
                "{{reverse[%zu]}}.\n```\n",
                n, row, row, row, row, row, row, row);
}

static void write_partner(Random *random, Text *page) {
    size_t n = eight_or_sixteen(random);
    size_t stage = 1 + random_below(random, fftstep_log2(n));
    size_t row = random_below(random, n);
    Label before = stage > 1 ? label("stage %zu", stage - 1) : label("reorder");
    text_printf(
        page,
        "## Who is its partner?\n```view\nn: %zu\nstep: %s\nmark: %s row %zu\nhide: wires\n```\n"
        "```question\nask: In stage %zu, which row shares a butterfly with row %zu? Click it."
        "\nclick: partner%zu[%zu]\n"
        "hint: Stage %zu works in groups of %d rows, and pairs each group's upper half with its "
        "lower half.\n"
        "then: In stage %zu, partners are %d apart, so it is row {{partner%zu[%zu]}}.\n```\n",
        n, before.text, before.text, row, stage, row, stage, row, stage, 1 << stage, stage,
        1 << (stage - 1), stage, row);
}

static void write_exponent(Random *random, Text *page) {
    size_t n = eight_or_sixteen(random);
    size_t stage = 2 + random_below(random, fftstep_log2(n) - 1);
    size_t butterfly = 2 + random_below(random, n / 2 - 1);
    text_printf(
        page,
        "## Which twiddle?\n```view\nn: %zu\nstep: stage %zu butterfly %zu\nhide: twiddles "
        "result\n```\n"
        "```question\nask: The butterfly on rows {{top_row}} and {{bottom_row}} uses "
        "W<sub>{{N}}</sub><sup>R</sup>. What is R?\nanswer: R\n"
        "hint: R is the position within the group, counted from 0, times N over the group's size.\n"
        "then: Position {{position}} in a group of {{group}} gives R = {{position}} × "
        "{{N}}/{{group}} = {{R}}.\n```\n",
        n, stage, butterfly);
}

static void write_output(Text *page, const char *title, const char *values, size_t stage,
                         size_t butterfly, bool top) {
    text_printf(page,
                "## %s\n```view\nvalues: %s\nstep: stage %zu butterfly %zu\nhide: result\n```\n"
                "```question\nask: What is the **%s** output (row "
                "{{%s_row}})?\nanswer: %s\n"
                "hint: It is a %s W·b, with a = {{a}}, b = {{b}} and W = {{W}}.\n```\n",
                title, values, stage, butterfly, top ? "upper" : "lower", top ? "top" : "bottom",
                top ? "top" : "bottom", top ? "+" : "−");
}

static void write_value(Random *random, Text *page) {
    Label values = friendly_values(random, 8);
    size_t stage = 1 + min_size(2, random_below(random, 5) / 2 + random_below(random, 2));
    size_t butterfly = 1 + random_below(random, 4);
    write_output(page, "The next value", values.text, stage, butterfly,
                 random_below(random, 2) == 0);
}

static void write_diagram(Random *random, Text *page) {
    size_t n = random_below(random, 3) == 0 ? 8 : 4;
    Label values = friendly_values(random, n);
    for (size_t stage = 1; stage <= fftstep_log2(n); stage++)
        for (size_t output = 0; output < n; output++)
            write_output(page, label("Fill in stage %zu", stage).text, values.text, stage,
                         output / 2 + 1, output % 2 == 0);
}

static void write_bug(Random *random, Text *page) {
    Label values = friendly_values(random, 8);
    size_t stage = 1 + random_below(random, 2);
    size_t row = random_below(random, 8);
    text_printf(page,
                "## Find the bug\n```view\nvalues: %s\nstep: end\nslip: stage %zu row %zu\n```\n"
                "Someone made one slip here, and worked on from it.\n"
                "```question\nask: Click the first wrong value.\nclick: slip\n"
                "hint: Go stage by stage from the left. A butterfly's two outputs add up to twice "
                "its upper input.\n"
                "then: Row %zu of stage %zu should be {{stage%zu[%zu]}}.\n```\n",
                values.text, stage, row, row, stage, stage, row);
}

static const Exercise exercises[] = {
    {"swap", "Where does a sample go?", write_swap},
    {"partner", "Pick a butterfly's partner", write_partner},
    {"exponent", "Give R", write_exponent},
    {"value", "Type the next value", write_value},
    {"diagram", "Fill in a whole diagram", write_diagram},
    {"bug", "Find the planted bug", write_bug},
};

const Exercise *exercise_at(size_t index) {
    return index < COUNT_OF(exercises) ? &exercises[index] : NULL;
}

size_t exercise_count(void) {
    return COUNT_OF(exercises);
}

Lesson *exercise_create(const Exercise *exercise, uint64_t seed, Error *error) {
    Random random = random_stream(seed, (uint64_t)(exercise - exercises));
    Text markdown = {0};
    Problems problems = {.file = exercise->name};
    text_printf(&markdown, "<!-- fftstep-lesson %d -->\n# Practice\n", LESSON_VERSION);
    exercise->write(&random, &markdown);
    Lesson *lesson = lesson_parse(text_string(&markdown), markdown.length, &problems);
    if (!lesson)
        error_set(error, STATUS_SYSTEM, "%s", text_string(&problems.text));
    text_free(&problems.text);
    text_free(&markdown);
    return lesson;
}
