# Installs libfftstep, with what pkg-config and find_package need. All paths are relative, so an
# installed tree can be moved.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fftstep)

install(TARGETS fftstep EXPORT fftstep)
install(EXPORT fftstep NAMESPACE fftstep:: FILE fftstepConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/fftstepConfigVersion.cmake
                                 COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/fftstepConfigVersion.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH include_from_pc ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${CMAKE_CURRENT_LIST_DIR}/fftstep.pc.in ${PROJECT_BINARY_DIR}/fftstep.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/fftstep.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
