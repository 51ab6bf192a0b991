# As CMAKE_PROJECT_INCLUDE, builds everything on x86-64 with a long double that is only a double.
# Fortified builds would call other printf functions than the ones that are wrapped.
add_compile_options(-mlong-double-64 -U_FORTIFY_SOURCE)

add_library(narrow_libc STATIC ${CMAKE_CURRENT_LIST_DIR}/narrow_libc.c)
target_compile_options(narrow_libc PRIVATE -fno-builtin)
add_link_options(LINKER:--exclude-libs=libnarrow_libc.a)
foreach(name printf fprintf snprintf vfprintf vsnprintf)
    add_link_options(LINKER:--wrap=${name})
endforeach()
link_libraries($<BUILD_INTERFACE:narrow_libc>)
