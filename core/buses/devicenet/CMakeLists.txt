valvebench_module(core/buses/devicenet/protocol USES core/base core/buses/can/protocol)
valvebench_module(core/buses/devicenet
  USES core/buses/devicenet/protocol core/buses/can core/buses/can/protocol
    core/base core/model core/formats core/link core/simulation core/procedures)
