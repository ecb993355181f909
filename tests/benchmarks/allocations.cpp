#include "tests/benchmarks/allocations.h"

std::atomic<std::uint64_t> vb::test::allocations = 0;

// glibc lets a program replace malloc, and offers its own under this name.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
extern "C" void* __libc_malloc(std::size_t size);
extern "C" void* malloc(std::size_t size) noexcept {
    vb::test::allocations.fetch_add(1, std::memory_order_relaxed);
    return __libc_malloc(size);
}
// NOLINTEND(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
