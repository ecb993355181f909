#pragma once

#include "core/buses/iolink/iodd/iodd.h"
#include "core/formats/xml.h"

namespace vb::iodd {

/// Makes the model of a document whose root is IODevice. Throws Damage. `translation` may be missing.
Iodd build(const std::shared_ptr<const XmlElement>& root, const XmlElement& translation, const QString& language);

} // namespace vb::iodd
