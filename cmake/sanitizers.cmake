# Instruments every target as VALVEBENCH_SANITIZE says. Without optimisation, a build costs little more than a debug one.
set(VALVEBENCH_SANITIZE "" CACHE STRING "address (with undefined behaviour), thread, fuzzer, or nothing")

if(VALVEBENCH_SANITIZE STREQUAL "address")
  add_compile_options(-O0 -g1 -fsanitize=address,undefined -fno-sanitize-recover=all)
  # Linked statically, the runtime comes first even where an emulator preloads a library.
  add_link_options(-fsanitize=address,undefined $<$<CXX_COMPILER_ID:GNU>:-static-libasan>
    $<$<CXX_COMPILER_ID:GNU>:-static-libubsan>)
elseif(VALVEBENCH_SANITIZE STREQUAL "fuzzer")
  add_compile_options(-O1 -g1 -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize=vptr,function
    -fno-sanitize-recover=all -Wno-deprecated-declarations)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
elseif(VALVEBENCH_SANITIZE STREQUAL "thread")
  # g++ warns that it cannot instrument the fences in Qt's headers.
  add_compile_options(-O0 -g1 -fsanitize=thread $<$<CXX_COMPILER_ID:GNU>:-Wno-tsan>)
  add_link_options(-fsanitize=thread)
  set(handovers ${PROJECT_SOURCE_DIR}/tests/sanitizers/qt_handovers.cpp)
  add_library(qt_handovers STATIC ${handovers})
  target_link_libraries(qt_handovers PUBLIC Qt6::Core)
  file(STRINGS ${handovers} definitions REGEX "^#define [A-Z_]+ \"_Z")
  foreach(definition IN LISTS definitions)
    string(REGEX MATCH "_Z[A-Za-z0-9_]+" symbol ${definition})
    target_link_options(qt_handovers INTERFACE LINKER:--wrap=${symbol} LINKER:--undefined=__wrap_${symbol})
  endforeach()
  link_libraries(qt_handovers)
elseif(VALVEBENCH_SANITIZE)
  message(FATAL_ERROR "VALVEBENCH_SANITIZE is address, thread or fuzzer, not ${VALVEBENCH_SANITIZE}.")
endif()
