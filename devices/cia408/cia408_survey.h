#pragma once

#include "core/buses/canopen/attached_node.h"
#include "core/buses/canopen/files/device_file.h"
#include "core/model/description.h"

namespace vb::cia408 {

/// Which of the profile's objects one device has.
struct Survey {
    /// By index: whether its value is at sub-index 0, and not at 1.
    std::map<int, bool> isPlain;
    /// The selectors that say its units and its width.
    Values selectors;
    /// How many indices it might have had.
    int candidates = 0;
};

/// Only reads. It passes over a block whose set value is missing.
Result<Survey> survey(const canopen::AttachedNode& node, const Task& task);

/// The profile's description, cut down to what the survey has found.
Description fitted(const Survey& found, std::uint32_t vendor);

/// Adds the objects that `description` lacks, and takes the file's word for the type and the access of the others.
void addVendorObjects(Description& description, const canopen::DeviceFile& file, int nodeId);

} // namespace vb::cia408
