#pragma once

#include "core/formats/archive.h"
#include "core/link/traffic_log.h"
#include "core/sets/parameter_set.h"

namespace vb {

/// A ZIP file with what someone far away needs in order to help. It starts with the versions and the log, and never
/// holds a password.
class SupportBundle {
public:
    SupportBundle();

    /// Does not use the bus. `settings` is what was read of them, or why nothing was.
    void addDevice(const Device& device, const Result<ParameterSet>& settings, const std::vector<Fault>& faults);
    void addTraffic(const TrafficLog& log);
    void addText(const QString& name, const QString& text);
    Result<> save(const QString& path) const;

    QStringList names() const;

private:
    Archive files_;
    int devices_ = 0;
    int buses_ = 0;
};

} // namespace vb
