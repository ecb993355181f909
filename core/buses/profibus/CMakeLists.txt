valvebench_module(core/buses/profibus/protocol USES core/base)
valvebench_module(core/buses/profibus
  USES core/buses/profibus/protocol core/base core/model core/formats core/link core/simulation core/procedures)
