#pragma once

#include "core/buses/canopen/attached_node.h"
#include "core/buses/canopen/files/device_file.h"
#include "core/link/vendor_files.h"

namespace vb::canopen {

const VendorFiles& deviceFiles();

/// One for each entry of a type that we can show. What `rpdos` carry is an output, and never a setting.
std::vector<Parameter> parametersOf(const DeviceFile& file, int nodeId, const std::vector<Pdo>& rpdos);
/// With a signal for each object in those of `pdos` that are on, and one for the error register.
Description descriptionOf(const DeviceFile& file, int nodeId, const std::vector<Pdo>& pdos);
/// Lets the entries of the error history show their codes in words.
void nameErrorCodes(Parameter& parameter, const std::vector<Fault>& known);

/// Refuses a file that names another vendor or product than the node has.
Result<> checkFileFits(const DeviceFile& file, const AttachedNode& node);

} // namespace vb::canopen
