#pragma once

#include "app/wiring/bench_folder.h"
#include "app/wiring/families.h"
#include "app/wiring/link_address.h"

namespace vb {

void plugInto(Bench& bench, const Family& family);
/// Every family's simulated devices, as they leave the factory.
std::unique_ptr<Bench> makeBench(const std::vector<Family>& families = allFamilies());

/// The built-in bench: every bus, as one link. It reads its state from its folder, and
/// writes it back when the last user lets go.
Result<LinkPtr> openSimulatedLink(const QString& name, const LinkAddress& address, const std::vector<Family>& families,
                                  const std::shared_ptr<BenchFolder>& folder,
                                  const std::function<void(const Error&)>& onUnsaved);

} // namespace vb
