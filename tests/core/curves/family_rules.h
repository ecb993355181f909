#pragma once

#include "app/wiring/families.h"
#include "core/curves/edits.h"
#include "core/curves/linearise.h"
#include "core/curves/values.h"
#include "tests/support/bytes.h"
#include "tests/support/rig.h"

#include <gmock/gmock.h>

namespace vb::test {

using namespace curves;
using testing::HasSubstr;

inline std::vector<Rules> allRules(const QString& family, const Values& selectors = {}) {
    return must(rulesOf(descriptionOf(family), *must(must(findFamily(family))->describe({}))->resolve(selectors)));
}

inline Rules rulesFor(const QString& family, std::size_t index = 0, const Values& selectors = {}) {
    return allRules(family, selectors).at(index);
}

inline Result<Points> typed(const Rules& rules, const QString& text) {
    return pointsOfText(rules, text).and_then([&](const GivenPoints& given) { return takeExactly(rules, given); });
}

inline std::string spelt(const Rules& rules, const Result<Points>& points) {
    return (points ? pointsAsText(rules, *points) : points.error().message).toStdString();
}

} // namespace vb::test
