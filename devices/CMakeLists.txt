# valvebench_family(BUS [MODULE...]) makes a module of the present folder, with its description compiled in.
function(valvebench_family bus)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME family)
  valvebench_module(devices/${family} USES core/buses/${bus} core/buses/${bus}/protocol
    core/model core/formats core/link core/simulation core/procedures ${ARGN})
  file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.toml simulated-*)
  qt_add_resources(devices_${family} description_${family} PREFIX /devices/${family} FILES ${files})
endfunction()

valvebench_subfolders()
