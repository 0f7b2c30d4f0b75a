# The relocatable CMake package, and the CPack archive that holds it.

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_dir "${CMAKE_INSTALL_DATADIR}/stepmap")
set(version_file "${PROJECT_BINARY_DIR}/stepmap-config-version.cmake")
write_basic_package_version_file("${version_file}" COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)

install(DIRECTORY include/stepmap TYPE INCLUDE FILES_MATCHING PATTERN "*.?pp")
install(TARGETS stepmap EXPORT stepmap-targets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT stepmap-targets NAMESPACE stepmap:: DESTINATION "${package_dir}")
install(FILES "${CMAKE_CURRENT_LIST_DIR}/stepmap-config.cmake" "${version_file}" LICENSE
  "${CMAKE_CURRENT_LIST_DIR}/stepmap-compiled.cmake"
  DESTINATION "${package_dir}")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ ZIP)
  set(CPACK_PACKAGE_FILE_NAME "stepmap-${PROJECT_VERSION}")
  set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
  set(CPACK_SOURCE_GENERATOR TGZ)
  set(CPACK_SOURCE_IGNORE_FILES "/[.]git/" "/__pycache__/" "^${PROJECT_SOURCE_DIR}/build(-[^/]*)?/")
  set(CPACK_VERBATIM_VARIABLES ON)
  include(CPack)
endif()
