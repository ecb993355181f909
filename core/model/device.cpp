#include "core/model/device.h"

namespace vb {

QString DeviceIdentity::title() const {
    if (bus.isEmpty())
        return Msg::tr("%1 (parameter set)").arg(model);
    const QString place = module == 0 ? Msg::tr("%1 at %2").arg(model).arg(address)
                                      : Msg::tr("%1 at %2, module %3").arg(model).arg(address).arg(module);
    const QString named = name.isEmpty() ? place : name + ": " + place;
    return simulated ? Msg::tr("%1 (simulated)").arg(named) : named;
}

} // namespace vb
