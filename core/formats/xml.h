#pragma once

#include "core/model/result.h"

#include <vector>

namespace vb {

/// An element, without its text. Names have no namespace prefix.
struct XmlElement {
    QString name;
    /// Names and values.
    std::vector<std::pair<QString, QString>> attributes;
    std::vector<XmlElement> children;
    qint64 line = 0;

    bool isMissing() const { return name.isEmpty(); }
    bool is(QStringView other) const { return name == other; }
    /// Null if there is none.
    QString operator[](QStringView attribute) const;
    bool flag(QStringView attribute, bool fallback = false) const;
    /// The first of this name, or a missing element.
    const XmlElement& child(QStringView childName) const;
};

constexpr int xmlDepthLimit = 64;

/// Refuses more tags and attributes than memory holds. `marks` counts them, over all files that are read together.
Result<> checkXmlSize(const QByteArray& bytes, const QString& name, qsizetype& marks);

/// Refuses a document type declaration, so no entity is ever expanded. `name` is for error messages.
Result<XmlElement> parseXml(const QByteArray& bytes, const QString& name);

} // namespace vb
