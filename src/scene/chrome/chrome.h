/* The controls around the diagram, and what opens over it. */
#ifndef FFTSTEP_SCENE_CHROME_CHROME_H
#define FFTSTEP_SCENE_CHROME_CHROME_H

#include "scene/canvas.h"

void draw_header(const Canvas *canvas, Rect area);
void draw_footer(const Canvas *canvas, Rect area);
void draw_menu(const Canvas *canvas, const App *app);
void draw_help(const Canvas *canvas);
void draw_dialog(const Canvas *canvas);
void draw_remark(const Canvas *canvas, Rect over);
void draw_node_tip(const Canvas *canvas, Node node);
void draw_progress(Scene *scene, double done);

#endif
