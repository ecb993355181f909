#include "app/wiring/buses.h"

#include "core/buses/canopen/canopen_bus.h"
#include "core/buses/devicenet/devicenet_bus.h"
#include "core/buses/iolink/iolink_bus.h"
#include "core/buses/profibus/profibus_bus.h"

namespace vb {

const Buses& allBuses() {
    static const Buses buses{&profibus::bus(), &iolink::bus(), &devicenet::bus(), &canopen::bus()};
    return buses;
}

} // namespace vb
