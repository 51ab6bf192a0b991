#include "base/platform.h"

#include <sys/mman.h>
#include <unistd.h>

void platform_will_fill(void *memory, size_t size) {
#ifdef MADV_HUGEPAGE
    /* Whole pages around it, so that the mapping stays in one piece for realloc to move. */
    size_t before = (uintptr_t)memory % (size_t)sysconf(_SC_PAGESIZE);
    madvise((char *)memory - before, size + before, MADV_HUGEPAGE);
#else
    (void)memory;
    (void)size;
#endif
}
