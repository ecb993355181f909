#pragma once

#include <atomic>
#include <cstdint>

namespace vb::test {

/// Counts calls of malloc in the whole process, and so of new and of Qt's containers as well.
extern std::atomic<std::uint64_t> allocations;

} // namespace vb::test
