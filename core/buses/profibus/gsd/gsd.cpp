#include "core/buses/profibus/gsd/gsd.h"

#include "core/buses/profibus/protocol/frame.h"
#include "core/formats/files.h"

#include <QRegularExpression>
#include <QStringTokenizer>

namespace vb {
namespace {

struct GsdLine {
    int number = 0;
    QString text;
};

/// Drops comments and joins continued lines.
std::vector<GsdLine> logicalLines(QString text) {
    std::vector<GsdLine> lines;
    text.replace("\r\n", "\n").replace('\r', '\n').remove(QChar(0x1A));
    bool continued = false;
    bool quoted = false;
    int number = 0;
    for (const QStringView physical : QStringTokenizer(text, u'\n')) {
        ++number;
        quoted = quoted && continued;
        qsizetype end = 0;
        for (; end < physical.size() && (quoted || physical[end] != ';'); ++end)
            quoted = quoted != (physical[end] == '"');
        QStringView part = physical.first(end);
        while (!part.isEmpty() && part.back().isSpace())
            part.chop(1);
        if (!continued && !part.isEmpty())
            lines.push_back({number, {}});
        continued = part.endsWith('\\');
        if (!part.isEmpty())
            lines.back().text += continued ? part.chopped(1) : part;
    }
    return lines;
}

struct GsdDamage {
    QString problem;
};

/// Reads the words, numbers and strings of one line. Throws GsdDamage.
class GsdScanner {
public:
    explicit GsdScanner(QStringView text) : rest_(text.trimmed()) {}

    bool atEnd() const { return rest_.isEmpty(); }
    bool atNumber() const { return !atEnd() && (rest_[0].isDigit() || rest_[0] == '-' || rest_[0] == '+'); }
    bool skip(char16_t letter) {
        if (!rest_.startsWith(QChar(letter)))
            return false;
        advance(1);
        return true;
    }
    void expect(char16_t letter) {
        if (!skip(letter))
            throw GsdDamage{Msg::tr("\"%1\" is missing").arg(QChar(letter))};
    }
    QString word() {
        qsizetype end = 0;
        while (end < rest_.size() && (rest_[end].isLetterOrNumber() || rest_[end] == '_' || rest_[end] == '.'))
            ++end;
        return advance(end).toString().toLower();
    }
    Raw number(Raw lowest = INT32_MIN, Raw highest = UINT32_MAX) {
        const bool negative = skip('-');
        skip('+');
        const QString digits = word();
        bool ok = false;
        const Raw magnitude = digits.startsWith("0x") ? digits.mid(2).toLongLong(&ok, 16) : digits.toLongLong(&ok, 10);
        const Raw value = negative ? -magnitude : magnitude;
        if (!ok || value < lowest || value > highest)
            throw GsdDamage{Msg::tr("a number from %1 to %2 is expected").arg(lowest).arg(highest)};
        return value;
    }
    int small(int highest = 65535) { return static_cast<int>(number(0, highest)); }
    /// "(n) =".
    Raw index(Raw lowest, Raw highest) {
        expect('(');
        const Raw value = number(lowest, highest);
        expect(')');
        expect('=');
        return value;
    }
    QString string() {
        const qsizetype end = rest_.startsWith('"') ? rest_.indexOf('"', 1) : -1;
        if (end < 0)
            throw GsdDamage{Msg::tr("a text in quotation marks is expected")};
        return advance(end + 1).sliced(1, end - 1).toString().simplified();
    }
    Bytes bytes() {
        Bytes values;
        while (!atEnd() && values.size() <= profibus::maxDataSize) {
            values.push_back(static_cast<Byte>(number(0, 255)));
            skip(',');
        }
        if (!atEnd())
            throw GsdDamage{Msg::tr("more bytes than a frame holds")};
        return values;
    }

private:
    QStringView advance(qsizetype count) {
        const QStringView taken = rest_.first(count);
        rest_ = rest_.sliced(count).trimmed();
        return taken;
    }

    QStringView rest_;
};

class GsdParser {
public:
    Result<Gsd> parse(const QString& text, const QString& name) {
        lines_ = logicalLines(text);
        static const QRegularExpression marker(R"(^\s*#\s*Profibus_DP\s*$)", QRegularExpression::CaseInsensitiveOption);
        while (next_ < lines_.size() && !marker.match(lines_[next_].text).hasMatch())
            ++next_;
        if (next_++ == lines_.size())
            return usageError(Msg::tr("%1 is not a GSD file: it has no line #Profibus_DP.").arg(name));
        try {
            while (next_ < lines_.size()) {
                GsdScanner line = nextLine();
                readDeviceLine(line.word(), line);
            }
            finish();
        } catch (const GsdDamage& damage) {
            return usageError(Msg::tr("%1, line %2: %3.").arg(name, QString::number(lineNumber_), damage.problem));
        }
        if (!identSeen_)
            return usageError(Msg::tr("%1 has no Ident_Number.").arg(name));
        return std::move(gsd_);
    }

private:
    GsdScanner nextLine() {
        lineNumber_ = lines_[next_].number;
        return GsdScanner(lines_[next_++].text);
    }

    /// Calls `read(keyword, line)` for each line up to the closing keyword.
    template <typename Read>
    void readBlock(const QString& opening, const QString& closing, const Read& read) {
        const int openedAt = lineNumber_;
        while (next_ < lines_.size()) {
            GsdScanner line = nextLine();
            const QString keyword = line.word();
            if (keyword == closing.toLower())
                return;
            if (keyword == opening)
                break;
            read(keyword, line);
        }
        lineNumber_ = openedAt;
        throw GsdDamage{Msg::tr("this block has no %1").arg(closing)};
    }

    void readDeviceLine(const QString& keyword, GsdScanner& line) {
        if (readParameterItem(keyword, line, gsd_.parameters) || readDiagnosisLine(keyword, line, std::nullopt))
            return;
        if (keyword == "slotdefinition") {
            readBlock(keyword, "EndSlotDefinition", [&](const QString& inner, GsdScanner& each) {
                if (inner != "slot")
                    return;
                each.index(0, 65535);
                GsdSlot& slot = gsd_.slots.emplace_back(GsdSlot{each.string(), each.small(), true});
                for (; each.atNumber(); each.skip(',') || each.skip('-'))
                    slot.fixed = each.small() == slot.defaultModule && slot.fixed;
            });
        } else if (keyword == "channel_diag") {
            const auto code = static_cast<int>(line.index(0, 255));
            gsd_.channelTexts[code] = line.string();
        } else if (line.skip('=')) {
            readAssignment(keyword, line);
        }
    }

    void readAssignment(const QString& keyword, GsdScanner& line) {
        if (keyword == "vendor_name") {
            gsd_.vendor = line.string();
        } else if (keyword == "model_name") {
            gsd_.model = line.string();
        } else if (keyword == "ident_number") {
            gsd_.ident = static_cast<std::uint16_t>(line.small());
            identSeen_ = true;
        } else if (keyword == "modular_station") {
            gsd_.modular = line.small() != 0;
        } else if (keyword == "max_module") {
            gsd_.maxModules = line.small();
        } else if (keyword == "min_slave_intervall") {
            gsd_.minInterval = line.small() * 100us;
        } else if (keyword == "user_prm_data_len") {
            oldStyle_.declaredSize = static_cast<std::size_t>(line.small(maxUserBytes));
        } else if (keyword == "user_prm_data") {
            oldStyle_.items = {{.constant = line.bytes()}};
        } else if (keyword == "max_user_prm_data_len") {
            hasMaxLength_ = true;
        } else if (keyword == "prmtext") {
            readTexts(texts_[line.small()]);
        } else if (keyword == "extuserprmdata") {
            readParameterType(line);
        } else if (keyword == "module") {
            readModule(line);
        } else if (keyword == "unitdiagtype") {
            const int type = line.small(255);
            readBlock(keyword, "EndUnitDiagType",
                      [&](const QString& inner, GsdScanner& each) { readDiagnosisLine(inner, each, type); });
        }
    }

    void readTexts(std::vector<Named>& texts) {
        readBlock("prmtext", "EndPrmText", [&](const QString& keyword, GsdScanner& line) {
            if (keyword == "text")
                texts.push_back({line.index(INT32_MIN, UINT32_MAX), line.string()});
        });
    }

    void readParameterType(GsdScanner& header) {
        const int id = header.small();
        GsdParameter& parameter = gsd_.parameterTypes[id] = {.name = header.string()};
        bool typed = false;
        readBlock("extuserprmdata", "EndExtUserPrmData", [&](const QString& keyword, GsdScanner& line) {
            if (keyword == "prm_text_ref" && line.skip('='))
                textReferences_[id] = line.small();
            else
                typed = readValueType(keyword, line, parameter) || typed;
        });
        if (!typed)
            throw GsdDamage{Msg::tr("parameter %1 has no data type").arg(id)};
    }

    static bool readValueType(const QString& keyword, GsdScanner& line, GsdParameter& parameter) {
        static const QRegularExpression whole("^(un)?signed(8|16|32)$");
        Quantity& quantity = parameter.quantity;
        if (const auto match = whole.match(keyword); match.hasMatch()) {
            quantity = {.bits = match.captured(2).toInt(), .isSigned = match.captured(1).isEmpty()};
        } else if (keyword == "bit" || keyword == "bitarea") {
            line.expect('(');
            const int first = line.small(7);
            const int last = line.skip('-') ? static_cast<int>(line.number(first, 7)) : first;
            line.expect(')');
            parameter.bitArea = {first, last};
            quantity = {.bits = 8, .min = 0, .max = (1 << (last - first + 1)) - 1};
        } else {
            return false;
        }
        parameter.defaultValue = line.number();
        if (!line.atNumber())
            return true;
        const Raw first = line.number();
        const Quantity type = quantity;
        if (line.skip('-')) {
            quantity.min = std::clamp(first, type.lowest(), type.highest());
            quantity.max = std::clamp(line.number(), *quantity.min, type.highest());
            return true;
        }
        quantity.min = quantity.max = std::nullopt;
        quantity.choices = {{first, QString::number(first)}};
        while (line.skip(',') && line.atNumber()) {
            const Raw value = line.number();
            quantity.choices.push_back({value, QString::number(value)});
        }
        return true;
    }

    void readModule(GsdScanner& header) {
        GsdModule module{.name = header.string(), .config = header.bytes()};
        if (module.config.empty())
            throw GsdDamage{Msg::tr("the module has no identifier bytes")};
        readBlock("module", "EndModule", [&](const QString& keyword, GsdScanner& line) {
            bool isNumber = false;
            const int number = keyword.startsWith("0x") ? keyword.toInt(&isNumber, 16) : keyword.toInt(&isNumber);
            if (isNumber && line.atEnd())
                module.reference = number;
            else if (keyword == "preset" && line.skip('='))
                module.preset = line.small() != 0;
            else if (keyword == "ext_module_prm_data_len" && line.skip('='))
                module.parameters.declaredSize = static_cast<std::size_t>(line.small(maxUserBytes));
            else
                readParameterItem(keyword, line, module.parameters);
        });
        gsd_.modules.push_back(std::move(module));
    }

    bool readParameterItem(const QString& keyword, GsdScanner& line, GsdParameterBlock& block) {
        const bool isConstant = keyword == "ext_user_prm_data_const";
        if (!isConstant && keyword != "ext_user_prm_data_ref")
            return false;
        GsdParameterBlock::Item item{.offset = static_cast<std::size_t>(line.index(0, maxUserBytes))};
        if (isConstant) {
            item.constant = line.bytes();
        } else {
            item.parameter = line.small();
            firstUses_.try_emplace(*item.parameter, lineNumber_);
        }
        block.items.push_back(std::move(item));
        return true;
    }

    bool readDiagnosisLine(QString keyword, GsdScanner& line, std::optional<int> type) {
        constexpr int highestBit = 8 * profibus::maxDataSize;
        const QString prefix = keyword.startsWith("x_") ? "x_" : "";
        keyword.remove(0, prefix.size());
        if (keyword == "unit_diag_bit" || keyword == "unit_diag_not_bit") {
            const auto bit = static_cast<int>(line.index(0, highestBit));
            gsd_.diagnosisTexts.push_back({bit, bit, keyword == "unit_diag_bit" ? 1 : 0, line.string(), type});
            return true;
        }
        if (keyword != "unit_diag_area")
            return false;
        line.expect('=');
        const int first = line.small(highestBit);
        const int last = line.skip('-') ? static_cast<int>(line.number(first, first + 31)) : first;
        readBlock(prefix + keyword, prefix.toUpper() + "Unit_Diag_Area_End",
                  [&](const QString& inner, GsdScanner& each) {
                      if (inner == "value" || inner == "x_value")
                          gsd_.diagnosisTexts.push_back(
                              {first, last, static_cast<int>(each.index(0, INT32_MAX)), each.string(), type});
                  });
        return true;
    }

    void finish() {
        if (!hasMaxLength_ && gsd_.parameters.items.empty())
            gsd_.parameters = oldStyle_;
        for (const auto& [id, line] : firstUses_) {
            lineNumber_ = line;
            if (!gsd_.parameterTypes.contains(id))
                throw GsdDamage{Msg::tr("parameter %1 is used but not defined").arg(id)};
        }
        constexpr std::size_t namedValueLimit = 500'000;
        for (std::size_t namedValues = 0; const auto& [id, reference] : textReferences_) {
            Quantity& quantity = gsd_.parameterTypes[id].quantity;
            // Each name is looked up among the values that the parameter lists.
            namedValues += (texts_[reference].size() + quantity.choices.size()) * (1 + quantity.choices.size() / 8);
            if (namedValues > namedValueLimit)
                throw GsdDamage{
                    Msg::tr("its parameters have more than the limit of %1 named values").arg(namedValueLimit)};
            std::vector<Named> named;
            std::ranges::copy_if(texts_[reference], std::back_inserter(named),
                                 [&](const Named& each) { return quantity.check(each.value).has_value(); });
            for (const Named& listed : quantity.choices)
                if (std::ranges::find(named, listed.value, &Named::value) == named.end())
                    named.push_back(listed);
            if (quantity.choices.empty()) {
                const bool allNamed = std::ssize(named) > quantity.highest() - quantity.lowest();
                quantity.min = allNamed ? std::nullopt : std::optional(quantity.lowest());
                quantity.max = allNamed ? std::nullopt : std::optional(quantity.highest());
            }
            quantity.choices = std::move(named);
        }
    }

    static constexpr int maxUserBytes = 244;

    std::vector<GsdLine> lines_;
    std::size_t next_ = 0;
    int lineNumber_ = 0;
    Gsd gsd_;
    bool identSeen_ = false;
    bool hasMaxLength_ = false;
    GsdParameterBlock oldStyle_;
    std::map<int, std::vector<Named>> texts_;
    std::map<int, int> textReferences_;
    std::map<int, int> firstUses_;
};

} // namespace

Result<Gsd> parseGsd(const QString& text, const QString& name) {
    return GsdParser().parse(text, name);
}

Result<Gsd> readGsd(const QString& path) {
    const auto bytes = readFile(path, gsdSizeLimit);
    VB_TRY(bytes);
    return parseGsd(decodeText(*bytes), path);
}

} // namespace vb
