valvebench_module(core/buses/can/protocol USES core/base)
valvebench_module(core/buses/can USES core/buses/can/protocol core/base core/model core/link)
