valvebench_module(core/buses/canopen/protocol USES core/base core/buses/can/protocol)
valvebench_module(core/buses/canopen
  USES core/buses/canopen/protocol core/buses/can core/buses/can/protocol
       core/base core/model core/formats core/link core/simulation core/procedures)
