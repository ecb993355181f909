valvebench_module(core/base)
valvebench_module(core/model USES core/base PUBLIC Qt6::Core tl::expected)
valvebench_module(core/formats USES core/base core/model PUBLIC tomlplusplus::tomlplusplus PRIVATE PkgConfig::libzip)
valvebench_module(core/link USES core/base core/model core/formats)
valvebench_module(core/simulation USES core/base core/model core/link)
valvebench_module(core/procedures USES core/model core/formats)
valvebench_module(core/sets USES core/model core/formats core/link core/procedures)
valvebench_module(core/scope USES core/model core/formats PRIVATE Eigen3::Eigen)
valvebench_module(core/curves USES core/model core/formats core/procedures core/scope)
valvebench_module(core/tuning USES core/model core/formats core/procedures core/scope PRIVATE Eigen3::Eigen)
valvebench_module(core/flow USES core/model core/formats core/curves core/tuning)
valvebench_module(core/setup USES core/model core/procedures core/curves core/tuning core/flow)
valvebench_module(core/production
  USES core/model core/formats core/link core/simulation core/procedures core/sets core/scope core/tuning)
valvebench_module(core/machine
  USES core/model core/formats core/link core/simulation core/procedures core/sets core/scope core/curves core/tuning
    core/flow core/production
  PRIVATE Qt6::Sql)
add_subdirectory(buses)
