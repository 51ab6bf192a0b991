#include "base/platform.h"

#include <sys/mman.h>
#include <unistd.h>

#ifdef __linux__
/* Whole pages around it, so that the mapping stays in one piece for realloc to move. */
static void advise(void *memory, size_t size, int advice) {
    size_t before = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - before, size + before, advice);
}
#endif

void platform_will_fill(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    advise(memory, size, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}

void platform_map_now(void *memory, size_t size) {
#ifdef MADV_POPULATE_WRITE
    advise(memory, size, MADV_POPULATE_WRITE);
#else
    (void)memory;
    (void)size;
#endif
}
