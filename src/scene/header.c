#include "scene/chrome.h"

#include "app/commands.h"
#include "scene/widgets.h"

void draw_header(const Canvas *canvas, Rect area) {
    Scene *scene = canvas->scene;
    double y = rect_center(area).y;
    Button links[] = {{BUTTON_LINK, "? Keys", "help", 0},
                      {BUTTON_LINK, "View", "menu", MENU_VIEW},
                      {BUTTON_LINK, "Go", "menu", MENU_GO}};
    double right = area.x + area.w + 12;
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        right -= button_width(scene, links[i]);
        draw_button(canvas, (Point){right, y}, links[i]);
    }
    TextStyle style = {FONT_BOLD, 26, INK_TEXT, ALIGN_LEFT};
    draw_text(scene, (Point){area.x, y}, style,
              text_shortened(scene, style, app_heading(canvas->app).text, right - area.x).text);
}
