#include "scene/panels/panels.h"

Filler *panel_filler(const Drawing *drawing) {
    static Filler *const panels[PANEL_COUNT] = {[PANEL_STEP] = fill_inspector,
                                                [PANEL_ROUNDING] = fill_rounding,
                                                [PANEL_CODE] = fill_code,
                                                [PANEL_WATCH] = fill_watch,
                                                [PANEL_CHECK] = fill_check};
    if (drawing->view->show == SHOW_CONVOLUTION)
        return fill_direct_sum;
    return drawing->document->cone ? fill_node : panels[drawing->view->panel];
}
