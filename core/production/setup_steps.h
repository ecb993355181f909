#pragma once

#include "core/production/unit_under_test.h"

/// The steps that command no motion.
namespace vb::recipe {

Result<> perform(const Identify& identify, const StepContext& context);
Result<> perform(const Firmware& firmware, const StepContext& context);
Result<> perform(const Apply& apply, const StepContext& context);
Result<> perform(const Set& set, const StepContext& context);
Result<> perform(const Address& address, const StepContext& context);
Result<> perform(const Prompt& prompt, const StepContext& context);
Result<> perform(const Wait& wait, const StepContext& context);
Result<> perform(const Store& store, const StepContext& context);
Result<> perform(const PowerCycle& cycle, const StepContext& context);

} // namespace vb::recipe
