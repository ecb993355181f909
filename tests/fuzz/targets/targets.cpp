#include "tests/fuzz/targets/targets.h"

#include <QDir>

namespace vb::fuzz {

QStringList Target::inputs() const {
    QStringList paths;
    for (const QString& each : sharedSeeds)
        paths << SOURCE_DIR "/" + each;
    for (const QFileInfo& each : QDir(SOURCE_DIR "/tests/fuzz/inputs/" + name).entryInfoList(QDir::Files))
        paths << each.filePath();
    return paths;
}

std::vector<Target> allTargets() {
    std::vector<Target> all = wireTargets();
    std::ranges::copy(canOpenTargets(), std::back_inserter(all));
    std::ranges::copy(fileTargets(), std::back_inserter(all));
    return all;
}

} // namespace vb::fuzz
