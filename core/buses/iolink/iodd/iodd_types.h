#pragma once

#include "core/formats/xml.h"
#include "core/model/quantity.h"

#include <QHash>

/// The texts and data types of an IODD. What is damaged is thrown as Damage.
namespace vb::iodd {

struct Damage {
    qint64 line = 0;
    QString problem;
};

class Texts {
public:
    /// Later languages win, text by text.
    void add(const XmlElement& language);
    /// The text that the child `what` of `element` refers to.
    QString of(const XmlElement& element, QStringView what = u"Name") const {
        return byId_.value(element.child(what)[u"textId"]);
    }

private:
    QHash<QString, QString> byId_;
};

/// A simple value, or one item of a record or array.
struct Item {
    /// 0 for a simple value.
    int subindex = 0;
    int bitOffset = 0;
    QString name;
    QString help;
    QString restriction;
    Quantity quantity;
};

struct Type {
    int bits = 0;
    bool subindexAccess = true;
    std::vector<Item> items;
};

class Types {
public:
    Types(const XmlElement& collection, const Texts& texts);

    /// The type that `owner` holds or refers to.
    Type of(const XmlElement& owner) const;
    /// Adds the single values and ranges among the children of `element`.
    void readValues(const XmlElement& element, Quantity& quantity) const;
    /// Counts `entries` that `element` expands to. Types and menus that are used over and over can make a small file
    /// describe more than memory holds, so past a limit this throws Damage.
    void expand(const XmlElement& element, std::size_t entries) const;

private:
    const XmlElement& definitionIn(const XmlElement& owner) const;
    Quantity simple(const XmlElement& definition) const;

    const Texts& texts_;
    QHash<QString, const XmlElement*> byId_;
    mutable std::size_t entries_ = 0;
};

/// An attribute that must be a whole number within limits.
int wholeNumber(const XmlElement& element, QStringView attribute, int lowest, int highest);
/// A value as an IODD writes it; nothing if it is not one of this type.
std::optional<Raw> parseValue(const Quantity& quantity, const QString& text);

} // namespace vb::iodd
