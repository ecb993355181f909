#pragma once

#include <QStringList>

namespace vb {

/// In quotes, with all that TOML cannot hold there escaped.
QString tomlString(const QString& text);
QString tomlList(const QStringList& texts);

} // namespace vb
