#pragma once

#include "core/model/result.h"

#include <QDateTime>
#include <QStringList>

#include <optional>
#include <vector>

namespace vb::ui {

struct FixtureSetup {
    /// Empty for a simulated bench of its own.
    QString link;
    /// Without one, the recipe's.
    std::optional<int> address;

    bool operator==(const FixtureSetup&) const = default;
};

/// How this computer is set up for production. It is kept with the window's settings.
struct Workstation {
    static constexpr std::size_t mostFixtures = 8;

    QString name;
    /// Empty for the station's own file. A password in it is never saved.
    QString database;
    /// Each unit's report goes here, unless it is empty.
    QString reportFolder;
    /// At least one.
    std::vector<FixtureSetup> fixtures;
    /// Paths, the latest first.
    QStringList recipes;
    QDateTime shiftStart;
    bool operatorMode = false;

    static Workstation load();
    Result<> save() const;
    bool isSimulated() const;
};

} // namespace vb::ui
