#pragma once

#include "core/formats/archive.h"
#include "core/formats/files.h"
#include "tests/app/valvectl.h"

#include <QDir>
#include <QTemporaryDir>

#include <sys/stat.h>

/// Files past the stated limits, for the tests of their refusal and the benchmark of its time.
namespace vb::test {

struct Excess {
    /// Its suffix chooses the reader.
    QString file;
    std::function<void(const QString& path)> make;
    /// Words of the refusal.
    std::string refusal;
    /// %1 is the file.
    QString command = "show %1";
};

inline void PrintTo(const Excess& excess, std::ostream* stream) {
    *stream << excess.file.toStdString();
}

/// `pattern` with each "#" replaced by 1, 2 and so on.
inline QByteArray numbered(const QByteArray& pattern, int count) {
    QByteArray text;
    for (int number = 1; number <= count; ++number)
        text += QByteArray(pattern).replace('#', QByteArray::number(number));
    return text;
}

inline QByteArray ioddWith(const QByteArray& function) {
    return R"(<IODevice><ProfileBody><DeviceIdentity vendorId="1" deviceId="1"/><DeviceFunction>)" + function +
           "</DeviceFunction></ProfileBody></IODevice>";
}

namespace excess {

inline auto holding(QByteArray (*content)()) {
    return [content](const QString& path) { must(writeFile(path, content())); };
}

inline QByteArray times(const QByteArray& text, qsizetype count) {
    return text.repeated(count);
}

inline constexpr auto measure = "export %1 %1.out.csv";
inline constexpr auto runRecipe = "run %1 --serial-number 1 --link sim:%1.bench";

inline std::vector<Excess> ofSize() {
    const auto zeros = [](const QString& path) {
        must(writeFile(path, {}));
        QFile::resize(path, qint64{8} << 30);
    };
    const auto endless = [](const QString& path) { mkfifo(qPrintable(path), 0600); };
    std::vector<Excess> all{{"8-GiB.csv", zeros, "limit of 128 MB", measure},
                            {"8-GiB.vbrec", zeros, "not a recording", measure},
                            {"8-GiB-recipe.toml", zeros, "limit of 1 MB", runRecipe},
                            {"endless.gsd", endless, "not a regular file"},
                            {"endless.csv", endless, "not a regular file", measure},
                            {"endless.vbrec", endless, "not a regular file", measure},
                            {"endless-recipe.toml", endless, "not a regular file", runRecipe}};
    for (const auto& [suffix, megabytes] :
         {std::pair("gsd", 8), {"eds", 16}, {"xml", 32}, {"iolfw", 128}, {"vbcap", 64}, {"toml", 16}})
        all.push_back({QString("8-GiB.") + suffix, zeros, "limit of " + std::to_string(megabytes) + " MB"});
    return all;
}

inline QByteArray keysNestedInArrays() {
    return "x = [\n" + times("{a" + times(".a", 190) + " = [\n", 120) + times("]}\n", 120) + "]\n";
}

inline std::vector<Excess> ofNesting() {
    return {
        {"deep-arrays.toml", holding([] { return "a = " + times("[", 1'000'000); }), "nested"},
        {"deep-keys.toml", holding([] { return times("a.", 1'000'000) + "a = 1"; }), "dots"},
        {"deep-keys-in-arrays.toml", holding(keysNestedInArrays), "dots"},
        {"deep-recipe.toml", holding([] { return "a = " + times("[", 1'000'000); }), "nested", runRecipe},
        {"deep-keys-in-recipe.toml", holding(keysNestedInArrays), "dots", runRecipe},
        {"deep.xml", holding([] { return times("<a>", 1'000'000); }), "limit of 64"},
        {"deep-bench/bench.json", holding([] { return times("[", 10'000'000); }), "not the state",
         "scan --link sim:%1/.."},
        {"entities.xml", holding([] { return "<!DOCTYPE a [<!ENTITY b '" + times("c", 1000) + "'>]><a>&b;</a>"; }),
         "entities"},
        {"braces.eds", holding([] { return "[Device]\na = " + times("{", 2'000'000) + ';'; }), "braces"},
    };
}

inline std::vector<Excess> ofArchives() {
    return {
        {"bomb.zip", holding([] { return pack({{"a.xml", QByteArray(129 << 20, ' ')}}); }), "128 MB"},
        {"bomb-of-tags.zip", holding([] {
             return pack({{"a.xml", "<a>" + times("<a/>", 2'000'000) + "</a>"},
                          {"b.xml", "<a>" + times("<a/>", 2'000'000) + "</a>"}});
         }),
         "tags"},
        {"bomb-of-tags.iolfw", holding([] { return pack({{"a.xml", "<a>" + times("<a/>", 15'000'000) + "</a>"}}); }),
         "tags"},
        {"many-files.iolfw", holding([] {
             Archive files;
             for (int number = 0; number <= archiveEntryLimit; ++number)
                 files[QString::number(number)] = {};
             return pack(files);
         }),
         "2000 files"},
    };
}

inline std::vector<Excess> ofCounts() {
    return {
        {"many-attributes.xml", holding([] { return "<a" + numbered(" a#=''", 300'000) + "/>"; }),
         "attributes in one tag"},
        {"many-values.xml", holding([] {
             return ioddWith(R"(<VariableCollection><Variable id="V" index="64"><Datatype bitLength="32">)" +
                             numbered(R"(<SingleValue value="#"/>)", 100'000) +
                             "</Datatype></Variable></VariableCollection>");
         }),
         "expand to more"},
        {"many-signals.xml", holding([] {
             return ioddWith(
                 R"(<DatatypeCollection><Datatype id="D" type="ArrayT" count="256"><SimpleDatatype bitLength="1"/></Datatype></DatatypeCollection><ProcessDataCollection><ProcessData>)" +
                 times(R"(<ProcessDataIn bitLength="256"><DatatypeRef datatypeId="D"/></ProcessDataIn>)", 20'000) +
                 "</ProcessData></ProcessDataCollection>");
         }),
         "expand to more"},
        {"one-id.xml", holding([] {
             return ioddWith("<VariableCollection>" +
                             times(R"(<Variable id="V" index="64"><Datatype bitLength="8"/></Variable>)", 10'000) +
                             "</VariableCollection>");
         }),
         "again and again"},
        {"many-names.gsd", holding([] {
             return "#Profibus_DP\nIdent_Number=1\nPrmText=1\n" + numbered("Text(#)=\"a\"\n", 20'000) + "EndPrmText\n" +
                    numbered("ExtUserPrmData=# \"a\"\nUnsigned32 1\nPrm_Text_Ref=1\nEndExtUserPrmData\n", 10'000);
         }),
         "named values"},
        {"many-fields.eds", holding([] { return "[Device]\na = " + times(",", 15'000'000) + ';'; }), "fields"},
        {"many-tables.toml", holding([] { return numbered("a#.x = 1\n", 300'000) + numbered("a#.y = 1\n", 300'000); }),
         "lines"},
        {"many-lines.csv", holding([] { return "time,a\n" + times("0\n", 30'000'000); }), "lines", measure},
        {"many-cells.csv", holding([] { return "time" + numbered(",a#", 999) + times("\n0,0", 1'000'000); }), "cells",
         measure},
        {"many-columns.csv", holding([] { return "time,a\n" + times("0,", 4'000'000); }), "1000 cells", measure},
        {"one-line.csv", holding([] { return "time,a\n0," + times("1", 100'000'000); }), "100000 characters", measure},
        {"one-line.gsd", holding([] { return "#Profibus_DP\nModule=\"a\" " + times("1,", 4'000'000); }), "more bytes"},
        {"one-line.vbcap", holding([] { return "valvebench-capture 1 profibus\n0 " + times("00", 30'000'000) + 'x'; }),
         "line 2"},
    };
}

} // namespace excess

inline std::vector<Excess> allExcesses() {
    std::vector<Excess> all;
    for (const auto& some : {excess::ofSize(), excess::ofNesting(), excess::ofArchives(), excess::ofCounts()})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

/// The file in a folder of its own.
class ExcessOnDisk {
public:
    explicit ExcessOnDisk(const Excess& excess)
        : command_(QString(excess.command)
                       .replace("%1/..", QFileInfo(folder_.filePath(excess.file)).path())
                       .replace("%1", folder_.filePath(excess.file))) {
        QDir(folder_.path()).mkpath(QFileInfo(excess.file).path());
        excess.make(folder_.filePath(excess.file));
    }

    /// With 2 GB of address space. AddressSanitizer reserves far more than that, and runs without the cap.
    Outcome offer() const {
#ifdef __SANITIZE_ADDRESS__
        const QString cap;
#else
        const QString cap = " prlimit --as=2000000000";
#endif
        return Valvectl(command_, "env XDG_DATA_HOME=" + folder_.path() + cap).finish();
    }

private:
    QTemporaryDir folder_;
    QString command_;
};

} // namespace vb::test
