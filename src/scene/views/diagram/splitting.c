/* The other view of a radix-2 FFT: even and odd samples part, again and again, down to N signals
 * of one point. Each split sorts by the next bit from the right, which is the bit reversal. */
#include "scene/views/diagram/diagram.h"

#include "base/numbers.h"

#include <math.h>

typedef struct {
    const Drawing *drawing;
    const Geometry *g;
    unsigned bits;
    double size, box_width;
} Tree;

static size_t sample_on_row(const Tree *tree, unsigned level, size_t row) {
    size_t length = tree->drawing->recording->n >> level;
    return (row % length) << level | fftstep_bit_reverse(row / length, level);
}

static size_t row_of_sample(const Tree *tree, unsigned level, size_t sample) {
    return fftstep_bit_reverse(sample, level) * (tree->drawing->recording->n >> level) +
           (sample >> level);
}

static void draw_level(const Tree *tree, unsigned level, double x) {
    const Geometry *g = tree->g;
    Scene *scene = tree->drawing->scene;
    size_t length = tree->drawing->recording->n >> level;
    for (size_t row = g->first_row - g->first_row % length; row < g->end_row; row += length) {
        double top = wire_y(g, row) - 0.42 * g->pitch;
        draw_rect(
            scene,
            (Rect){x, top, tree->box_width, wire_y(g, row + length - 1) + 0.42 * g->pitch - top}, 8,
            INK_PANEL, 0);
    }
    for (size_t row = g->first_row; g->detail == DETAIL_VALUES && row < g->end_row; row++) {
        size_t sample = sample_on_row(tree, level, row);
        draw_text(scene, (Point){x + tree->box_width / 2, row_y(g, row)},
                  (TextStyle){FONT_MONO, tree->size, INK_TEXT, ALIGN_CENTER},
                  label("x[%zu]", sample).text);
    }
}

/* Odd samples' wires are heavier, as well as another colour. */
static void draw_split(const Tree *tree, unsigned level, double from, double to) {
    const Geometry *g = tree->g;
    for (size_t row = g->first_row; g->detail != DETAIL_STRIPS && row < g->end_row; row++) {
        size_t sample = sample_on_row(tree, level, row);
        bool odd = sample >> level & 1;
        draw_line(tree->drawing->scene, (Point){from, row_y(g, row)},
                  (Point){to, wire_y(g, row_of_sample(tree, level + 1, sample))},
                  odd ? INK_B : INK_A, odd ? 3 : 1.6);
    }
}

static void draw_heading(const Tree *tree, double x, double room, const char *text) {
    Scene *scene = tree->drawing->scene;
    Rect clip = scene->clip;
    TextStyle style = {FONT_TEXT, 19, INK_MUTED, ALIGN_CENTER};
    scene->clip = tree->g->area;
    if (scene_text_width(scene, style, text) < room)
        draw_text(scene, (Point){x, tree->g->area.y + 18}, style, text);
    scene->clip = clip;
}

void draw_splitting(const Drawing *drawing, const Geometry *g) {
    Scene *scene = drawing->scene;
    size_t n = drawing->recording->n;
    Tree tree = {drawing, g, fftstep_log2(n), g->size, 0};
    TextStyle style = {FONT_MONO, g->size, INK_MUTED, ALIGN_LEFT};
    Rect area = {g->area.x, g->body.y, g->body.x + g->body.w - g->area.x, g->body.h};
    Rect outer = scene->clip;
    scene->clip = rect_shared(outer, area);
    tree.box_width = scene_text_width(scene, style, label("x[%zu]", n - 1).text) + g->size;
    double bits_width =
        tree.bits <= 8 ? scene_text_width(scene, style, "0") * (2 * tree.bits + 5) : 0;
    /* When the levels do not all fit, the middle ones are left out. */
    unsigned shown =
        (unsigned)clamp((area.w - bits_width - tree.box_width) / (tree.box_width + 2.5 * g->size),
                        tree.bits > 0, tree.bits);
    double apart = fmin(16 * g->size, (area.w - bits_width - tree.box_width) / fmax(1, shown));
    for (unsigned i = 0; i <= shown; i++) {
        unsigned level = i == shown ? tree.bits : i;
        double x = area.x + apart * i;
        draw_level(&tree, level, x);
        draw_heading(&tree, x + tree.box_width / 2, tree.box_width + 8,
                     label("%zu × %zu", (size_t)1 << level, n >> level).text);
        if (i + 1 < shown || (i + 1 == shown && shown == tree.bits))
            draw_split(&tree, level, x + tree.box_width, x + apart);
        if (i < shown)
            draw_heading(&tree, x + (apart + tree.box_width) / 2, apart - tree.box_width - 12,
                         i + 1 == shown && shown < tree.bits ? "…"
                         : i == 0                            ? "even, then odd"
                                                             : label("by bit %u", i).text);
    }
    double x = area.x + apart * shown + tree.box_width + 0.6 * g->size;
    for (size_t row = g->first_row;
         bits_width > 0 && tree.bits > 0 && g->detail == DETAIL_VALUES && row < g->end_row; row++)
        draw_text(scene, (Point){x, row_y(g, row)}, style,
                  label("%s ↔ %s",
                        format_bits(sample_on_row(&tree, tree.bits, row), tree.bits).text,
                        format_bits(row, tree.bits).text)
                      .text);
    draw_heading(&tree, x + bits_width / 2 - g->size / 2, bits_width - g->size, "index ↔ row");
    scene->clip = outer;
}
