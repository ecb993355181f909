#pragma once

#include "core/flow/tracer.h"
#include "core/model/document.h"

/// A chain in words, alike for the window, the command line and reports.
namespace vb::flow {

/// The name of a setting, and its value with its unit.
std::pair<QString, QString> settingTexts(const tuning::Settings& settings, const QString& key);
/// "40 %", or "≈ 40 %" if it is calculated. Empty if it is not known.
QString wireText(const Wire& wire);
/// A heading, the chain and what is assumed of it. Empty if the family describes none.
std::vector<Document::Block> blocksOf(const Description& description, const tuning::Settings& settings);

} // namespace vb::flow
