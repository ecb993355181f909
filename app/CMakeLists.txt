valvebench_module(app/records USES core/model core/formats core/production transports/platform
  PRIVATE Qt6::Network Qt6::Sql PkgConfig::libpq)
valvebench_module(app/wiring
  USES core/model core/formats core/link core/simulation core/machine core/buses/* devices/* transports/* app/records
  PRIVATE Qt6::Network)
qt_add_translations(app_wiring TS_FILES ../translations/valvebench_de.ts ../translations/devices_de.ts
  LRELEASE_OPTIONS -silent)
valvebench_module(app/cli
  USES core/base core/model core/formats core/link core/procedures core/sets core/scope core/curves core/tuning
    core/flow core/setup core/production core/machine transports/custody ui/painting app/records app/wiring)

valvebench_module(app/guard PROGRAM valve-guard WIN32 USES transports/custody)
valvebench_module(app/valvectl PROGRAM valvectl USES core/production core/machine transports/platform app/wiring app/cli
  PRIVATE CLI11::CLI11)
valvebench_module(app/valvebench PROGRAM valvebench WIN32
  USES transports/platform ui/common ui/production ui/window app/wiring)

add_dependencies(valvectl valve-guard)
add_dependencies(valvebench valve-guard)
