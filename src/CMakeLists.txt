add_compile_options(-Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes)
if(FFTSTEP_STRICT)
    add_compile_options(-Werror)
endif()

file(GLOB engine_sources CONFIGURE_DEPENDS engine/*.c)
file(GLOB headers engine/fftstep*.h)
add_library(fftstep ${engine_sources})
add_library(fftstep::fftstep ALIAS fftstep)
set_target_properties(fftstep PROPERTIES PUBLIC_HEADER "${headers}"
                      POSITION_INDEPENDENT_CODE ON VERSION ${PROJECT_VERSION} SOVERSION 1)
target_include_directories(fftstep PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/engine>
                                          $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(fftstep PUBLIC m)
if(FFTSTEP_ENGINE_ONLY)
    return()
endif()

find_package(PkgConfig REQUIRED)
pkg_check_modules(SNDFILE REQUIRED IMPORTED_TARGET GLOBAL sndfile)
pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET GLOBAL libcjson)
pkg_check_modules(MD4C REQUIRED IMPORTED_TARGET GLOBAL md4c)
pkg_check_modules(CAIRO REQUIRED IMPORTED_TARGET GLOBAL cairo cairo-ft cairo-pdf cairo-png fontconfig)
pkg_check_modules(CGIF REQUIRED IMPORTED_TARGET GLOBAL cgif)
pkg_check_modules(SDL REQUIRED IMPORTED_TARGET GLOBAL sdl2>=2.0.18 SDL2_ttf>=2.0.18)

# Each folder is one library and names the ones that it may use, so the linker holds the layers.
function(add_layer name)
    cmake_parse_arguments(layer "" "" "USES;HIDES" ${ARGN})
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.c)
    add_library(fftstep_${name} STATIC ${sources})
    target_include_directories(fftstep_${name} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(fftstep_${name} PUBLIC ${layer_USES} PRIVATE ${layer_HIDES})
endfunction()

add_layer(base USES m)
add_layer(reader USES fftstep fftstep_base HIDES PkgConfig::CJSON)
add_layer(signal USES fftstep_reader HIDES PkgConfig::SNDFILE)
add_layer(draw USES fftstep_base)
add_layer(check USES fftstep_signal)
add_layer(lesson USES fftstep_check HIDES PkgConfig::MD4C)
add_layer(app USES fftstep_lesson fftstep_draw)
add_layer(scene USES fftstep_app fftstep_draw)
add_layer(render USES fftstep_draw HIDES PkgConfig::CAIRO PkgConfig::CGIF)
add_layer(export USES fftstep_scene fftstep_render)
add_layer(window USES fftstep_export HIDES PkgConfig::SDL)
pkg_check_modules(X11 QUIET IMPORTED_TARGET GLOBAL x11)
if(X11_FOUND)
    target_link_libraries(fftstep_window PRIVATE PkgConfig::X11)
    target_compile_definitions(fftstep_window PRIVATE FFTSTEP_HAVE_X11)
endif()
set_source_files_properties(base/platform_posix.c base/platform_posix_run.c PROPERTIES
                            COMPILE_DEFINITIONS "_XOPEN_SOURCE=700;_DEFAULT_SOURCE;_DARWIN_C_SOURCE")

# The themes are also built in, so that the program still has colours without its assets.
set(themes "")
foreach(theme light dark contrast print)
    set(path ${PROJECT_SOURCE_DIR}/assets/themes/${theme}.theme)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
    file(STRINGS ${path} lines REGEX "^[a-z]")
    list(JOIN lines "\\n" text)
    string(APPEND themes "{\"${theme}\", \"${text}\"},\n")
endforeach()
file(GENERATE OUTPUT generated/themes.inc CONTENT "${themes}")
target_include_directories(fftstep_draw PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

set(listing ${PROJECT_SOURCE_DIR}/assets/listing.c)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${listing})
file(READ ${listing} bytes HEX)
string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
file(GENERATE OUTPUT generated/listing.inc CONTENT "${bytes}\n")
target_include_directories(fftstep_app PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)

# The program finds its data relative to itself, so the build tree copies the installed layout.
file(RELATIVE_PATH data_from_program ${CMAKE_INSTALL_FULL_BINDIR}
     ${CMAKE_INSTALL_FULL_DATADIR}/fftstep)
file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.c)
add_executable(fftstep_cli ${cli_sources})
set_target_properties(fftstep_cli PROPERTIES OUTPUT_NAME fftstep
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(fftstep_cli PRIVATE fftstep_window)
target_compile_definitions(fftstep_cli PRIVATE FFTSTEP_VERSION="${PROJECT_VERSION}"
                           FFTSTEP_DATA_FROM_PROGRAM="${data_from_program}")

get_filename_component(build_data ${PROJECT_BINARY_DIR}/bin/${data_from_program} ABSOLUTE)
file(MAKE_DIRECTORY ${build_data})
foreach(folder assets lessons)
    file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${build_data}/${folder} SYMBOLIC)
endforeach()
