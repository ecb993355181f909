#pragma once

#include "core/formats/description_reader.h"
#include "tests/support/bytes.h"

#include <QRegularExpression>

namespace vb::test {

constexpr const char* exampleFolder = SOURCE_DIR "/resources/examples/amplifier";

/// The shipped example, to be changed as a user would.
class ExampleDescription {
public:
    /// The first `from` in the file becomes `to`.
    ExampleDescription& change(const QString& file, const QByteArray& from, const QByteArray& to) {
        const qsizetype at = files.at(file).indexOf(from);
        if (at < 0)
            throw std::runtime_error("the example lacks " + from.toStdString());
        files.at(file).replace(at, from.size(), to);
        return *this;
    }

    ExampleDescription& add(const QString& file, const QByteArray& text) {
        files[file] += '\n' + text + '\n';
        return *this;
    }

    /// The same amplifier behind another parameter channel. Block 2, PNU 1 becomes 1201, or the attribute 100:12:11.
    ExampleDescription& onChannel(const QByteArray& channel) {
        if (channel == "fluid-power")
            return *this;
        change("device.toml", "\"fluid-power\"\nchannel_byte_order = \"big\"", '"' + channel + '"');
        static const QRegularExpression address(R"re(address = "(\d):(\d|\{n\})")re");
        const char* moved = R"(address = "1\10\2")";
        if (channel == "isdu")
            change("device.toml", "\"profibus\"", "\"iolink\"")
                .change("device.toml", "ident = 0xFD15", "vendor_id = 65000\ndevice_id = 7");
        if (channel == "explicit") {
            change("device.toml", "\"profibus\"", "\"devicenet\"")
                .change("device.toml", "ident = 0xFD15", "vendor_id = 65000\nproduct_code = 7")
                .change("device.toml", "\nbyte_order = \"big\"", "\nbyte_order = \"little\"");
            moved = R"(address = "100:1\1:1\2")";
        }
        files.at("parameters.toml") = QString::fromUtf8(files.at("parameters.toml")).replace(address, moved).toUtf8();
        return *this;
    }

    Archive files = must(readDescriptionFolder(exampleFolder));
};

} // namespace vb::test
