#pragma once

#include <QString>

namespace vb {

/// Where something stands in a file, for messages.
struct Origin {
    QString file;
    int line = 0;
};

} // namespace vb
