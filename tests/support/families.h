#pragma once

#include "app/wiring/families.h"
#include "tests/support/bytes.h"

namespace vb::test {

inline const Description& descriptionOf(const QString& family) {
    return *must(must(findFamily(family))->describe({}));
}

/// Lists of keys come from the registry, so that a new family is tested without being named.
template <typename Predicate>
std::vector<const char*> familiesWhere(const Predicate& holds) {
    static std::set<std::string> keys;
    std::vector<const char*> found;
    for (const Family& family : allFamilies())
        if (holds(family))
            found.push_back(keys.insert(family.key.toStdString()).first->c_str());
    return found;
}

inline std::vector<const char*> everyFamily() {
    return familiesWhere([](const Family&) { return true; });
}

/// Those that need no vendor's file.
inline std::vector<const char*> selfDescribedFamilies() {
    return familiesWhere([](const Family& family) { return family.files == nullptr || family.fileIsOptional; });
}

/// Those whose devices keep settings. A GSD's start-up parameters are the master's.
inline std::vector<const char*> familiesWithSettings() {
    return familiesWhere([](const Family& family) { return family.key != "gsd"; });
}

} // namespace vb::test
