#pragma once

#include "core/scope/acquisition.h"
#include "core/scope/recording/csv_writer.h"
#include "core/scope/recording/writer.h"

namespace vb::scope {

/// Records one device's process data: as a .vbrec if the file is named so, and otherwise as CSV.
class DeviceRecorder {
public:
    explicit DeviceRecorder(Device& device) : device_(device), csv_(device.process()) {}

    /// Creates the file, so that a bad path is known before anything else happens.
    Result<> open(const QString& path);
    /// Writes what has arrived since the last call. The first call starts the recording.
    void collect();
    Result<> finish();

private:
    Device& device_;
    Recorder csv_;
    std::optional<RecordingWriter> writer_;
    std::optional<Acquisition> acquisition_;
};

} // namespace vb::scope
