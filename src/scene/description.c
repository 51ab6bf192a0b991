#include "scene/description.h"

#include "narrate/naming.h"
#include "scene/views/views.h"

enum { MOST_ROWS_TOLD = 32 };

static void describe_column(const Drawing *drawing, size_t column, Text *words) {
    NumberStyle style = recording_style(drawing->recording, column);
    size_t told = 0;
    for (size_t row = 0; row < fftstep_trace_rows(drawing->trace, column); row++) {
        fftstep_complex value;
        if (!node_value(drawing, column, row, &value))
            continue;
        if (told++ == 0)
            text_printf(words, "%s:",
                        column == 0 ? "The input" : column_title(drawing->trace, column).text);
        text_printf(words, " row %zu is %s;", row, format_complex(value, &style).text);
    }
    if (told > 0)
        text_add(words, "\n");
}

static void list_labels(const Scene *scene, Rect area, Text *words) {
    text_add(words, "The picture's labels:");
    for (const Shape *shape = scene->shapes; shape < scene->shapes + scene->shape_count; shape++)
        if (shape->kind == SHAPE_TEXT && shape->layer == 0 &&
            rect_has(area, rect_center(shape->box)))
            text_printf(words, " %s;", shape_text(scene, shape));
    text_add(words, "\n");
}

void describe_picture(Scene *scene, const App *app, const Layout *layout, Text *words) {
    Drawing drawing = drawing_for(scene, app_moment(app));
    bool is_diagram = !main_view(&drawing);
    bool has_values = drawing.recording->most_rows <= MOST_ROWS_TOLD && !hides_values(&drawing) &&
                      drawing.on[SWITCH_VALUES] && !app->view.illustrated;
    size_t last = is_diagram ? drawing.recording->last_column : 0;
    for (size_t column = 0; has_values && column <= last; column++)
        describe_column(&drawing, column, words);
    if (!is_diagram)
        list_labels(scene, layout->diagram, words);
}
