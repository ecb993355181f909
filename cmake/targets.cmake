# Gives TARGET these files, and the project's compiler settings.
#
# Each folder is compiled as one translation unit. The Qt and GoogleTest headers are then parsed once per folder, by
# the compiler and by clang-tidy alike, which is what keeps a cold run short on two cores. Names in anonymous
# namespaces must therefore be unique within a folder.
function(valvebench_compile target)
  foreach(source IN LISTS ARGN)
    cmake_path(GET source PARENT_PATH parent)
    cmake_path(RELATIVE_PATH parent BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    # Most of these folders hold one or two files.
    string(REGEX REPLACE "^(tests/devices|tests/core/buses)/.*" "\\1" parent ${parent})
    string(MAKE_C_IDENTIFIER ${parent} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  target_sources(${target} PRIVATE ${ARGN})
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${VALVEBENCH_UNITY} UNITY_BUILD_MODE GROUP)
  target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR})
  target_compile_definitions(${target} PRIVATE QT_NO_KEYWORDS VALVEBENCH_VERSION="${PROJECT_VERSION}")
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8)
  else()
    # Designated initialisers leave out fields on purpose. g++ 12 sees overlaps in std::string, uninitialised
    # std::optional payloads and offset frees in std::vector that are not there (GCC bugs 105329 and 80635).
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wnon-virtual-dtor
      -Wno-missing-field-initializers
      $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-free-nonheap-object>)
  endif()
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${VALVEBENCH_WERROR})
endfunction()

# As valvebench_compile(), with every source below the named folders. For tests, which are no modules.
function(valvebench_sources target)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    valvebench_compile(${target} ${sources})
  endforeach()
endfunction()
