add_library(wiring STATIC)
valvebench_sources(wiring wiring records)
target_link_libraries(wiring PUBLIC core devices reports transports PRIVATE Qt6::Network Qt6::Sql PkgConfig::libpq)

qt_add_translations(wiring TS_FILES ../translations/valvebench_de.ts ../translations/devices_de.ts
  LRELEASE_OPTIONS -silent)

add_executable(valve-guard WIN32)
valvebench_sources(valve-guard guard)
target_link_libraries(valve-guard PRIVATE transports)

add_executable(valvectl)
valvebench_sources(valvectl cli valvectl)
target_link_libraries(valvectl PRIVATE wiring CLI11::CLI11)

add_executable(valvebench WIN32)
valvebench_sources(valvebench valvebench)
target_link_libraries(valvebench PRIVATE wiring ui)

add_dependencies(valvectl valve-guard)
add_dependencies(valvebench valve-guard)
