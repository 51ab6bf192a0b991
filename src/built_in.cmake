# Files that are compiled in. Sets `built_in` to the folder to include them from.
get_filename_component(assets ${CMAKE_CURRENT_LIST_DIR}/../assets ABSOLUTE)
set(built_in ${CMAKE_CURRENT_BINARY_DIR}/generated)

# The themes, so that the program still has colours without its assets.
set(themes "")
foreach(theme light dark contrast print)
    set(path ${assets}/themes/${theme}.theme)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(STRINGS ${path} lines REGEX "^[a-z]")
    list(JOIN lines "\\n" text)
    string(APPEND themes "{\"${theme}\", \"${text}\"},\n")
endforeach()
file(GENERATE OUTPUT ${built_in}/themes.inc CONTENT "${themes}")

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets}/listing.c)
file(READ ${assets}/listing.c bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(GENERATE OUTPUT ${built_in}/listing.inc CONTENT "${bytes}\n")
