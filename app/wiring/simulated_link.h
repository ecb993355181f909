#pragma once

#include "app/wiring/bench_folder.h"
#include "app/wiring/link_address.h"

namespace vb {

/// Every family's simulated devices, as they leave the factory.
std::unique_ptr<Bench> makeBench();

/// The built-in bench: a PROFIBUS line, an IO-Link master and a DeviceNet. It reads its state from its folder, and
/// writes it back when the last user lets go.
Result<LinkPtr> openSimulatedLink(const QString& name, const LinkAddress& address,
                                  const std::shared_ptr<BenchFolder>& folder,
                                  const std::function<void(const Error&)>& onUnsaved);

} // namespace vb
