#include "web/browser.h"

enum { PAUSE_WORDS = 1 << 16 };

bool receive(Text *bytes) {
    size_t size = browser_parcel_size();
    bool room = text_reserve(bytes, size + 1);
    browser_take_parcel(room ? bytes->bytes + bytes->length : NULL);
    if (room) {
        bytes->length += size;
        bytes->bytes[bytes->length] = '\0';
    }
    return room;
}

/* Where Asyncify keeps the calls that wait: its first and last address, and then the room. */
EXPORTED("pauseArea") uintptr_t *web_pause_area(void);

uintptr_t *web_pause_area(void) {
    static uintptr_t area[PAUSE_WORDS];
    area[0] = (uintptr_t)(area + 2);
    area[1] = (uintptr_t)(area + PAUSE_WORDS);
    return area;
}
