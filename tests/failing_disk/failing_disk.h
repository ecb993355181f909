#pragma once

/// A library that stands in front of the C library and makes the disk fail under one folder: each write, flush and
/// rename there is a step, and from one of them on there is no space.
///
/// A whole program gets it through LD_PRELOAD, with FAILING_DISK_FOLDER, FAILING_DISK_STEP and, for a failure of that
/// one step alone, FAILING_DISK_ONCE. It then says "(disk failed)" on standard error when the step comes.
namespace vb::test {

/// For the calling thread of a program that links it. Steps count from 1, and a null `folder` mends the disk.
void failDiskFrom(const char* folder, long step, bool once = false);

} // namespace vb::test
