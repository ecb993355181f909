#pragma once

#include "tests/campaign/trial/links.h"

namespace vb::campaign {

enum class Job : std::uint8_t { Connect, Read, Write, Restore, Drive, Firmware, FullDisk, Stop, Tune, Recipe, Swap };
inline constexpr std::array jobNames{"connect",   "read", "write", "restore", "drive", "firmware",
                                     "full disk", "stop", "tune",  "recipe",  "swap"};

/// Whether these outputs command motion; nothing if they leave the last command standing. It goes by the manual's
/// bytes, and not by the product's description of them.
using MotionRule = std::function<std::optional<bool>(ByteView outputs, ByteView inputs, Instant now)>;

/// A family, as the campaign knows it.
struct Subject {
    QString family;
    QStringList variants;
    std::vector<Medium> media;
    std::vector<Job> jobs;
    MotionRule commandsMotion;
    /// NAME=VALUE, to drive it with.
    QString output;
    /// Without a master, it carries on with its last command.
    bool keepsCommand = false;
    /// What the groups of its saved state start with.
    QString statePrefix;
    QString descriptionFile;
};

struct Scenario {
    const Subject* subject = nullptr;
    QString variant;
    Medium medium = Medium::Profibus;
    Job job = Job::Connect;

    QString title() const;
};

/// Every variant, on each of its links, with each of its jobs.
const std::vector<Scenario>& allScenarios();

} // namespace vb::campaign
