#include "core/formats/files.h"
#include "core/formats/table.h"
#include "core/formats/toml_file.h"
#include "core/link/family.h"
#include "core/sets/set_file.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace vb {
namespace {

/// Takes one line of the head, which both formats have.
void takeHead(SetFile& file, const QString& name, const QString& text, int line) {
    if (name == "format" && text.compare(setMarker, Qt::CaseInsensitive) != 0) {
        file.problems.emplace_back(line, Msg::tr("This is \"%1\", not a parameter set.").arg(text));
    } else if (name == "version" && text.toDouble() != setVersion) {
        file.problems.emplace_back(
            line, Msg::tr("The format has version %1; this Valvebench reads version %2. Update Valvebench.")
                      .arg(text, QString::number(setVersion)));
    } else if (name == "family") {
        file.head.family = text.trimmed().toLower();
        file.familyLine = line;
    } else if (name == "model") {
        file.head.model = text;
    } else if (name == "note") {
        file.head.note = text;
    } else if (name == "description") {
        file.head.descriptionFile = text;
    } else if (name == "slots") {
        file.head.slots << text;
    } else if (name.startsWith("identity.")) {
        file.head.identity.emplace_back(name.section('.', 1), text);
    } else if (name.startsWith("variant.")) {
        bool ok = false;
        file.head.variant[name.section('.', 1)] = text.toLongLong(&ok);
        if (!ok)
            file.problems.emplace_back(line, Msg::tr("%1 must be a whole number.").arg(name));
    }
}

void settleNumbers(SetFile& file) {
    Table cells;
    cells.rows.reserve(file.entries.size());
    for (const SetFile::Entry& entry : file.entries)
        if (entry.number && entry.number->isNull())
            cells.rows.push_back({.cells = {entry.text}});
    const DecimalStyle style(cells, {0});
    for (SetFile::Entry& entry : file.entries)
        if (entry.number && entry.number->isNull())
            entry.number = style.plain(entry.text.trimmed());
}

Result<> readCsvSet(const QString& text, SetFile& file) {
    const ColumnNames wanted{{"key", "parameter", "address", "schlüssel", "adresse", "name", "bezeichnung"},
                             {"value", "wert"}};
    const auto table = parseTable(text, file.source, wanted);
    VB_TRY(table);
    const qsizetype key = *table->column(wanted[0]);
    const qsizetype value = *table->column(wanted[1]);
    const qsizetype unit = table->column({"unit", "units", "einheit"}).value_or(-1);
    const qsizetype remark = table->column({"remark"}).value_or(-1);
    for (const TableRow& row : table->remarks)
        if (row.cells.size() > 1 && row.cells[0].startsWith('#'))
            takeHead(file, row.cells[0].sliced(1).trimmed().toLower(), unguarded(row.cells[1]), row.line);
    for (const TableRow& row : table->rows) {
        const auto filled = std::ranges::count_if(row.cells, [](const QString& cell) { return !cell.isEmpty(); });
        // A title between the rows. A lone key is a value that is missing.
        if (filled == 1 && row.cells.value(value).isEmpty() &&
            (row.cells.value(key).isEmpty() || row.cells.value(key).contains(' ')))
            continue;
        // "imin_a,0,45" would otherwise be read as 0.
        if (table->separator == ',' && row.cells.size() > table->header.size() && !row.cells.back().isEmpty()) {
            file.problems.emplace_back(
                row.line,
                Msg::tr(
                    "%1: The row has more cells than the header. A number with a decimal comma needs quotation marks.")
                    .arg(row.cells.value(key)));
            continue;
        }
        const QString givenUnit = unguarded(row.cells.value(unit));
        file.entries.push_back({.name = unguarded(row.cells.value(key)),
                                .text = unguarded(row.cells.value(value)),
                                .unit = givenUnit.compare("raw", Qt::CaseInsensitive) == 0 ? QString() : givenUnit,
                                .line = row.line,
                                .isRaw = givenUnit.compare("raw", Qt::CaseInsensitive) == 0,
                                .held = row.cells.value(remark).startsWith("held", Qt::CaseInsensitive)});
    }
    return {};
}

std::optional<QString> scalarText(const toml::node& node) {
    if (const auto* truth = node.as_boolean())
        return truth->get() ? "1" : "0";
    return textOrNumber(node);
}

void takeEntry(SetFile& file, const QString& name, const toml::node& node) {
    SetFile::Entry entry{.name = name, .line = startLine(node)};
    const toml::node* value = &node;
    if (const toml::table* fields = node.as_table()) {
        entry.isRaw = fields->contains("raw");
        entry.held = (*fields)["held"].value_or(false);
        entry.unit = QString::fromStdString((*fields)["unit"].value_or(std::string()));
        const std::size_t known = 1U + (fields->contains("held") ? 1U : 0U) + (fields->contains("unit") ? 1U : 0U);
        value = fields->size() == known ? fields->get(entry.isRaw ? "raw" : "value") : nullptr;
    }
    const std::optional<QString> text = value != nullptr ? scalarText(*value) : std::nullopt;
    if (!text) {
        file.problems.emplace_back(entry.line,
                                   Msg::tr("%1: A value is a number, or a text in quotation marks.").arg(name));
        return;
    }
    entry.text = *text;
    if (!value->is_string())
        entry.number = *text;
    file.entries.push_back(std::move(entry));
}

Result<> readTomlSet(const QString& text, SetFile& file) {
    const auto parsed = parseToml(text, file.source, [&](const SyntaxError& error) {
        const QString name = error.text.section('=', 0, 0).trimmed().left(60);
        file.problems.emplace_back(
            error.line,
            error.cause.contains("cannot redefine")
                ? Msg::tr("%1 is given twice.").arg(name)
                : Msg::tr("%1: This is not TOML (%2). A value with a unit or a comma needs quotation marks.")
                      .arg(name, error.cause));
        return true;
    });
    VB_TRY(parsed);
    const QStringList headKeys{"format", "version", "family", "model", "note", "description", "slots"};
    if (!*parsed)
        return {};
    for (const auto& [key, node] : (*parsed)->root) {
        const QString name = nameOf(key).toLower();
        if (name == "parameters" && node.is_table()) {
            for (const auto& [inner, value] : *node.as_table())
                takeEntry(file, nameOf(inner), value);
        } else if ((name == "identity" || name == "variant") && node.is_table()) {
            for (const auto& [inner, value] : *node.as_table())
                takeHead(file, name + '.' + nameOf(inner).toLower(), scalarText(value).value_or(""), startLine(value));
        } else if (name == "slots" && node.is_array()) {
            for (const toml::node& each : *node.as_array())
                takeHead(file, name, scalarText(each).value_or(""), startLine(each));
        } else if (headKeys.contains(name) && scalarText(node)) {
            takeHead(file, name, *scalarText(node), startLine(node));
        } else {
            file.problems.emplace_back(
                startLine(node),
                Msg::tr("\"%1\" is not a part of a parameter set. Parameters belong under [parameters].").arg(name));
        }
    }
    std::ranges::stable_sort(file.entries, {}, &SetFile::Entry::line);
    return {};
}

} // namespace

Result<SetFile> parseSetFile(const QString& text, const QString& source) {
    static const QRegularExpression tomlSign(R"(^[ \t]*(\[parameters\]|(format|version|family)[ \t]*=))",
                                             QRegularExpression::MultilineOption |
                                                 QRegularExpression::CaseInsensitiveOption);
    SetFile file{.source = source};
    const bool isToml = source.endsWith(".toml", Qt::CaseInsensitive) ||
                        (!isTableName(source) && tomlSign.match(text.left(65536)).hasMatch());
    VB_TRY(isToml ? readTomlSet(text, file) : readCsvSet(text, file));
    settleNumbers(file);
    if (file.entries.empty() && file.problems.empty())
        return usageError(Msg::tr("%1 holds no parameters.").arg(source));
    return file;
}

Result<SetFile> readSetFile(const QString& path, const std::vector<Family>& families) {
    const auto family = std::ranges::find_if(families, [&](const Family& each) {
        return each.files != nullptr && !each.fileIsOptional && each.files->holdsSettings(path);
    });
    if (family == families.end())
        return readSetFile(path);
    const auto settings = family->files->readSettings(path);
    VB_TRY(settings);
    if (settings->empty())
        return usageError(Msg::tr("%1 holds no parameters.").arg(path));
    SetFile file{.source = path,
                 .head = {.descriptionFile = QFileInfo(path).absoluteFilePath()},
                 .describedFamily = family->key};
    for (const auto& [address, raw, line] : *settings)
        file.entries.push_back({.name = address, .text = raw, .line = line, .isRaw = true, .held = true});
    return file;
}

Result<SetFile> readSetFile(const QString& path) {
    return readTableText(path, setSizeLimit).and_then([&](const QString& text) { return parseSetFile(text, path); });
}

} // namespace vb
