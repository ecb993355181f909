valvebench_module(ui/painting USES core/model core/formats core/scope PUBLIC Qt6::Gui)
valvebench_module(ui/common MOC USES core/model core/formats ui/painting PUBLIC Qt6::Widgets PRIVATE Qt6::Svg)
valvebench_module(ui/charts MOC USES core/model core/curves PUBLIC Qt6::Widgets Qt6::Charts)
valvebench_module(ui/session MOC
  USES core/model core/formats core/link core/procedures core/sets core/scope core/machine ui/common)
valvebench_module(ui/connection MOC USES core/model core/formats core/link core/machine ui/common ui/session)
valvebench_module(ui/parameters MOC USES core/model core/procedures ui/common ui/session)
valvebench_module(ui/sets MOC USES core/model core/formats core/sets core/machine ui/painting ui/common ui/session)
valvebench_module(ui/scope MOC USES core/model core/formats core/scope core/machine ui/painting ui/common ui/session)
valvebench_module(ui/curves MOC USES core/formats core/curves ui/common ui/charts ui/session)
valvebench_module(ui/tuning MOC USES core/model core/formats core/scope core/tuning core/machine ui/common ui/charts ui/session)
valvebench_module(ui/flow MOC USES core/flow ui/common ui/session ui/parameters)
valvebench_module(ui/setup USES core/flow core/setup ui/common ui/session ui/parameters ui/tuning)
valvebench_module(ui/results MOC
  USES core/model core/formats core/production core/machine ui/painting ui/common ui/charts ui/session)
valvebench_module(ui/production MOC
  USES core/model core/formats core/production core/machine ui/painting ui/common ui/session ui/connection ui/results)
valvebench_module(ui/device MOC
  USES core/model core/link core/procedures core/machine ui/common ui/session ui/parameters ui/sets ui/curves ui/tuning
    ui/flow ui/setup)
valvebench_module(ui/machine MOC USES core/formats core/link core/machine ui/painting ui/common ui/session)
valvebench_module(ui/window MOC
  USES core/model core/link core/machine ui/common ui/session ui/connection ui/sets ui/scope ui/results ui/production
    ui/device ui/machine)

find_path(BOOTSTRAP_ICONS plug.svg PATHS /usr/share/bootstrap-icons/svg REQUIRED)
set(icons activity arrow-counterclockwise arrow-down-circle arrow-left arrow-left-right arrow-right
  arrow-up-circle arrows-angle-expand bookmark box-seam calculator camera check-circle-fill check-lg circle circle-fill
  clipboard clock-history cpu dash-lg distribute-horizontal download exclamation-triangle-fill file-earmark file-earmark-pdf
  folder2-open gear graph-up hand-index-thumb hourglass-split lightning list-check lock magic pause-fill pencil-fill
  play-fill plug plus-lg record-circle save search stop-circle-fill stop-fill pin-angle question-circle three-dots trash
  x-circle-fill x-lg)
list(TRANSFORM icons REPLACE "(.+)" "${BOOTSTRAP_ICONS}/\\1.svg")
qt_add_resources(ui_common icons PREFIX /icons BASE ${BOOTSTRAP_ICONS} FILES ${icons})
qt_add_resources(ui_common logo PREFIX / BASE ../packaging FILES ../packaging/valvebench.svg)

file(GLOB_RECURSE examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/examples/*)
qt_add_resources(ui_connection examples PREFIX /examples BASE ${PROJECT_SOURCE_DIR}/resources/examples
  FILES ${examples})

file(GLOB_RECURSE chapters CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
list(FILTER chapters EXCLUDE REGEX "/(architecture|building|testing|figures)\\.md$")
qt_add_resources(ui_window manual PREFIX /docs BASE ${PROJECT_SOURCE_DIR}/docs FILES ${chapters})
