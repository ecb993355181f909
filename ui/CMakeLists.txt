add_library(ui STATIC)
set_target_properties(ui PROPERTIES AUTOMOC ON)
valvebench_sources(ui .)
target_link_libraries(ui PUBLIC core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)

find_path(BOOTSTRAP_ICONS plug.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED)
set(icons activity arrow-counterclockwise arrow-down-circle arrow-up-circle calculator circle-fill cpu
  exclamation-triangle-fill folder2-open hand-index-thumb pause-fill pencil-fill plug record-circle save sliders
  stop-circle-fill x-lg)
list(TRANSFORM icons REPLACE "(.+)" "${BOOTSTRAP_ICONS}/\\1.svg")
qt_add_resources(ui icons PREFIX /icons BASE ${BOOTSTRAP_ICONS} FILES ${icons})
