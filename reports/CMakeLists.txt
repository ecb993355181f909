add_library(reports STATIC)
valvebench_sources(reports .)
target_link_libraries(reports PUBLIC core Qt6::Gui)
