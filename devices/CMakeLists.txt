add_library(devices STATIC)
valvebench_sources(devices .)
target_link_libraries(devices PUBLIC core)

file(GLOB descriptions CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*.toml */*.gsd */*.xml */*.eds)
qt_add_resources(devices descriptions PREFIX /devices FILES ${descriptions})
