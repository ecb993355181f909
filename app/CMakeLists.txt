add_library(wiring STATIC)
valvebench_sources(wiring wiring records)
target_link_libraries(wiring PUBLIC core devices reports transports PRIVATE Qt6::Sql)

add_executable(valvectl)
valvebench_sources(valvectl cli valvectl)
target_link_libraries(valvectl PRIVATE wiring CLI11::CLI11)

add_executable(valvebench)
valvebench_sources(valvebench valvebench)
target_link_libraries(valvebench PRIVATE wiring ui)
