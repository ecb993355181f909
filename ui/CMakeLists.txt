add_library(ui STATIC)
set_target_properties(ui PROPERTIES AUTOMOC ON)
valvebench_sources(ui .)
target_link_libraries(ui PUBLIC core reports Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)

find_path(BOOTSTRAP_ICONS plug.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED)
set(icons activity arrow-counterclockwise arrow-down-circle arrow-left arrow-left-right arrow-right
  arrow-up-circle arrows-angle-expand bookmark box-seam calculator camera check-circle-fill check-lg circle circle-fill
  clipboard clock-history cpu dash-lg distribute-horizontal download exclamation-triangle-fill file-earmark file-earmark-pdf
  folder2-open gear graph-up hand-index-thumb hourglass-split lightning list-check lock magic pause-fill pencil-fill
  play-fill plug plus-lg record-circle save search stop-circle-fill stop-fill three-dots trash
  x-circle-fill x-lg)
list(TRANSFORM icons REPLACE "(.+)" "${BOOTSTRAP_ICONS}/\\1.svg")
qt_add_resources(ui icons PREFIX /icons BASE ${BOOTSTRAP_ICONS} FILES ${icons})
qt_add_resources(ui logo PREFIX / BASE ../packaging FILES ../packaging/valvebench.svg)

file(GLOB examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(ui examples PREFIX /examples BASE ${PROJECT_SOURCE_DIR}/resources/examples FILES ${examples})
