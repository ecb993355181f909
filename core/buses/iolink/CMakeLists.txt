valvebench_module(core/buses/iolink/protocol USES core/base)
valvebench_module(core/buses/iolink
  USES core/buses/iolink/protocol core/base core/model core/formats core/link core/simulation core/procedures)
