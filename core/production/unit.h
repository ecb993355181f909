#pragma once

#include "core/production/recipe.h"

#include <QDate>

namespace vb {

/// The unit that a recipe is run on, and who runs it.
struct Unit {
    QString serialNumber;
    /// The recipe's per-unit values, by key. One that is missing or empty has its default.
    std::map<QString, QString> values;
    QString station;
    QString operatorName;
};

/// What each {placeholder} stands for.
using Placeholders = std::map<QString, QString>;

QStringList builtInPlaceholders();
/// Checks the serial number and the per-unit values against the recipe's patterns, and fills in the defaults.
Result<Placeholders> placeholdersOf(const Recipe& recipe, const Unit& unit, QDate today = QDate::currentDate());
/// The keys that `text` has in braces.
QStringList placeholdersIn(const QString& text);
/// In one pass, so that braces in a scanned value stay text.
QString expand(const QString& text, const Placeholders& placeholders);

} // namespace vb
