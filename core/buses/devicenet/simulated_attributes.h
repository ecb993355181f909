#pragma once

#include "core/buses/devicenet/attribute_values.h"
#include "core/simulation/parameter_memory.h"

namespace vb::devicenet {

/// Serves a simulated device's parameters as attributes. `take` gets each value that is legal.
inline Response serveAttribute(const ParameterMemory& memory, const Request& request,
                               const std::function<void(const Parameter&, Raw)>& take) {
    const Path& path = request.path;
    const Parameter* parameter =
        memory.layout().parameterAt({path.objectClass, path.instance, path.attribute.value_or(0)});
    if (parameter == nullptr)
        return {status::noAttribute};
    if (request.service == service::get)
        return {.data = encodeValue(parameter->quantity, memory.value(parameter->key)).value_or(Bytes())};
    if (!parameter->writable)
        return {status::readOnly};
    const auto value = decodeValue(parameter->quantity, request.data);
    if (!value || !memory.accepts(*parameter, *value))
        return {status::badValue};
    take(*parameter, *value);
    return {};
}

} // namespace vb::devicenet
