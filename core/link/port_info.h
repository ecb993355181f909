#pragma once

#include <QString>

namespace vb {

struct PortInfo {
    QString path;
    QString description;
    QString manufacturer;
    QString serialNumber;
    bool isUsb = false;
};

} // namespace vb
