add_library(wiring STATIC)
valvebench_sources(wiring wiring)
target_link_libraries(wiring PUBLIC core devices transports)

add_executable(valvectl)
valvebench_sources(valvectl cli valvectl)
target_link_libraries(valvectl PRIVATE wiring CLI11::CLI11)

add_executable(valvebench)
valvebench_sources(valvebench valvebench)
target_link_libraries(valvebench PRIVATE wiring ui)
