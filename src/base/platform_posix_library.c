#include "base/platform.h"

#include <dlfcn.h>
#include <string.h>

void *platform_open_library(const char *file) {
    return dlopen(file, RTLD_LAZY | RTLD_LOCAL);
}

bool platform_find_function(void *library, const char *name, void *pointer) {
    /* C has no cast from an object's pointer to a function's; POSIX promises that they are alike.
     */
    void *address = dlsym(library, name);
    memcpy(pointer, &address, sizeof address);
    return address != NULL;
}
