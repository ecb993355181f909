#pragma once

#include "app/cli/invocation.h"
#include "core/curves/linearise.h"
#include "core/curves/values.h"

namespace vb::cli {

QJsonObject curveJson(const curves::Rules& rules, const Values& values);
QJsonObject linearisationJson(const curves::Linearisation& result);
/// A row for each curve.
std::vector<QStringList> curveList(const std::vector<curves::Rules>& all, const Values& values);
/// A row for each point, with the points of `before` beside them where the curves differ.
std::vector<QStringList> pointTable(const curves::Rules& rules, const Values& values, const Values& before);

} // namespace vb::cli
