#pragma once

#include "core/buses/iolink/iodd/iodd_types.h"
#include "core/model/parameter.h"

namespace vb::iodd {

struct Variable {
    QString id;
    /// One per item. They have no group yet.
    std::vector<Parameter> parameters;
};

/// The vendor's variables and the standard ones that it refers to. The system command is always among them.
std::vector<Variable> readVariables(const XmlElement& collection, const Types& types, const Texts& texts);

} // namespace vb::iodd
