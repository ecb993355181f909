#pragma once

#include "core/formats/table_file.h"
#include "core/model/document.h"
#include "core/sets/parameter_set.h"

/// Parameter sets in TOML and CSV. docs/formats.md describes both.
namespace vb {

/// A set as a file spells it, before any description has been asked.
struct SetFile {
    struct Entry {
        /// A key, an "@" address, or a name as the window shows it.
        QString name;
        QString text;
        /// Where it is given apart from the text.
        QString unit;
        /// The text with a decimal point and without grouping, or why it is ambiguous.
        Result<QString> number;
        int line = 0;
        bool isRaw = false;
        /// The file says that the device held it, although it is outside its range.
        bool held = false;
    };

    QString source;
    /// Without layout and values. The family is empty if the file does not say.
    ParameterSet head;
    int familyLine = 0;
    std::vector<Entry> entries;
    /// By line. They are told together with those that interpretSet() finds.
    std::vector<std::pair<int, QString>> problems;
    /// For a vendor's file with settings: the family that it describes by itself. Any other on its bus may take it,
    /// and leaves out what it does not have.
    QString describedFamily;
};

constexpr int setVersion = 1;
constexpr const char* setMarker = "valvebench-parameters";
constexpr qint64 setSizeLimit = 16 << 20;

/// TOML or CSV, by its content.
Result<SetFile> parseSetFile(const QString& text, const QString& source);
Result<SetFile> readSetFile(const QString& path);
struct Family;
/// Also a vendor's file that holds settings.
Result<SetFile> readSetFile(const QString& path, const std::vector<Family>& families);

/// Gives the file's texts their meaning. The error names every bad line. `present`, which may be null, is what the
/// target holds: it supplies the modes that the file leaves out, and a value that it holds passes whatever its range.
Result<ParameterSet> interpretSet(const SetFile& file, const QString& family, const Description& description,
                                  const ParameterSet* present = nullptr);

/// The value that an entry spells, whatever its range.
Result<Raw> valueOf(const SetFile::Entry& entry, const Quantity& quantity);

QString setAsToml(const ParameterSet& set);
QString setAsCsv(const ParameterSet& set);
/// A table if the name ends in ".csv" or ".xlsx", otherwise TOML.
Result<> saveSet(const ParameterSet& set, const QString& path, TableStyle style = TableStyle::Plain);
/// The values by group, for a report.
Document::Table setAsTable(const ParameterSet& set);
Document setAsDocument(const ParameterSet& set);

} // namespace vb
