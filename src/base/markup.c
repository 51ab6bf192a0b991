#include "base/markup.h"

void markup_add_plain(Text *plain, const char *marked) {
    for (; *marked; marked++) {
        if (*marked == MARK_SUB || *marked == MARK_SUP)
            text_add(plain, *marked == MARK_SUB ? "_" : "^");
        else if ((unsigned char)*marked > MARK_CODE)
            text_add_bytes(plain, marked, 1);
    }
}
