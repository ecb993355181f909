add_library(core STATIC)
valvebench_sources(core .)
target_link_libraries(core PUBLIC Qt6::Core tl::expected PRIVATE tomlplusplus::tomlplusplus PkgConfig::libzip
  Eigen3::Eigen)
