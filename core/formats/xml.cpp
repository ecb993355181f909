#include "core/formats/xml.h"

#include "core/formats/files.h"

#include <QHash>
#include <QXmlStreamReader>

namespace vb {

namespace {

/// A file repeats a few dozen names, so its elements share them.
class SharedNames {
public:
    QString of(QStringView name) {
        if (const auto known = names_.constFind(name); known != names_.constEnd())
            return *known;
        QString copy = name.toString();
        names_.insert(copy, copy);
        return copy;
    }

private:
    /// Each key views its value.
    QHash<QStringView, QString> names_;
};

XmlElement elementAt(const QXmlStreamReader& reader, SharedNames& names) {
    XmlElement element{.name = names.of(reader.name()), .line = reader.lineNumber()};
    const QXmlStreamAttributes attributes = reader.attributes();
    element.attributes.reserve(static_cast<std::size_t>(attributes.size()));
    for (const QXmlStreamAttribute& each : attributes)
        element.attributes.emplace_back(names.of(each.name()), each.value().toString());
    return element;
}

} // namespace

QString XmlElement::operator[](QStringView attribute) const {
    for (const auto& [each, value] : attributes)
        if (each == attribute)
            return value;
    return {};
}

bool XmlElement::flag(QStringView attribute, bool fallback) const {
    const QString value = (*this)[attribute];
    return value.isEmpty() ? fallback : value == u"true" || value == u"1";
}

const XmlElement& XmlElement::child(QStringView childName) const {
    static const XmlElement missing;
    const auto found = std::ranges::find_if(children, [&](const XmlElement& each) { return each.is(childName); });
    return found != children.end() ? *found : missing;
}

Result<> checkXmlSize(const QByteArray& bytes, const QString& name, qsizetype& marks) {
    constexpr qsizetype markLimit = 3'000'000;
    // Qt compares each attribute of an element with every other.
    constexpr int attributeLimit = 200;
    int attributes = 0;
    char quote = 0;
    bool inTag = false;
    for (const char each : QByteArrayView(bytes)) {
        if (each == '<') {
            ++marks;
            attributes = 0;
            quote = 0;
            inTag = true;
        } else if (quote != 0) {
            quote = each == quote ? '\0' : quote;
        } else if (inTag && (each == '"' || each == '\'')) {
            quote = each;
            ++marks;
            ++attributes;
        } else if (each == '>' || (attributes == 0 && each == '!')) {
            // A comment is no tag.
            inTag = false;
        }
        if (marks > markLimit || attributes > attributeLimit)
            return usageError(
                Msg::tr("%1 has more than the limits of %2 tags and attributes, or %3 attributes in one tag.")
                    .arg(name, QString::number(markLimit), QString::number(attributeLimit)));
    }
    return {};
}

Result<XmlElement> parseXml(const QByteArray& bytes, const QString& name) {
    qsizetype marks = 0;
    VB_TRY(checkXmlSize(bytes, name, marks));
    // Files are often saved in another encoding than they declare.
    QString text = decodeText(bytes);
    const qsizetype start = text.indexOf('<');
    if (start < 0 || !text.first(start).trimmed().isEmpty())
        return usageError(Msg::tr("%1 is not an XML file.").arg(name));
    QXmlStreamReader reader(text.remove(0, start));

    if (const qsizetype at = text.indexOf(u"<!DOCTYPE"); at >= 0)
        return usageError(Msg::tr("%1, line %2: document type declarations and entities are not accepted.")
                              .arg(name)
                              .arg(text.first(at).count('\n') + 1));
    SharedNames names;
    XmlElement document;
    std::vector<XmlElement*> open{&document};
    while (!reader.atEnd()) {
        const QXmlStreamReader::TokenType token = reader.readNext();
        if (open.size() > xmlDepthLimit)
            reader.raiseError(Msg::tr("Elements are nested deeper than the limit of %1.").arg(xmlDepthLimit));
        else if (token == QXmlStreamReader::StartElement)
            open.push_back(&open.back()->children.emplace_back(elementAt(reader, names)));
        else if (token == QXmlStreamReader::EndElement)
            open.pop_back();
    }
    if (reader.hasError() || document.children.empty())
        return usageError(
            Msg::tr("%1, line %2: %3").arg(name, QString::number(reader.lineNumber()), reader.errorString()));
    return std::move(document.children.front());
}

} // namespace vb
