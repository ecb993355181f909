#include "core/formats/description_reader.h"

#include "core/formats/entry_reader.h"
#include "core/formats/files.h"

#include <QDir>

#include <list>

namespace vb {
namespace {

constexpr int deepestTemplate = 8;
constexpr int mostRepeats = 1000;
constexpr std::size_t mostEntries = 10'000;
constexpr qsizetype mostFiles = 50;
/// Repeats and templates multiply a small file. This bounds the fields that are read, and so time and memory.
constexpr std::size_t mostFieldsRead = 1'000'000;

/// Its fields at any depth, with a long text counted as several.
std::size_t weightOf(const toml::node& node) {
    std::size_t weight = 1;
    if (const auto* text = node.as_string())
        weight += text->get().size() / 64;
    if (const auto* list = node.as_array())
        for (const toml::node& each : *list)
            weight += weightOf(each);
    if (const auto* table = node.as_table())
        for (const auto& [key, each] : *table)
            weight += weightOf(each);
    return weight;
}

std::optional<ByteOrder> readOrder(Fields& fields, const char* key) {
    if (!fields.has(key))
        return std::nullopt;
    return fields.pick<ByteOrder>(key, {{"big", ByteOrder::Big}, {"little", ByteOrder::Little}});
}

void readReach(Fields& root, Reach& reach) {
    constexpr int mostBytes = 244;
    reach.origin = root.origin();
    reach.family = root.get<QString>("key").toLower();
    reach.bus = root.get<QString>("bus").toLower();
    reach.channel = root.text("channel").toLower();
    reach.channelOrder = readOrder(root, "channel_byte_order");
    reach.faultCode = root.text("fault_code");
    reach.faultBits = root.text("fault_bits");
    if (std::optional<Fields> identity = root.table("identity")) {
        for (const auto& [key, node] : identity->raw()) {
            reach.identity[nameOf(key)] = node.value_exact<std::int64_t>().value_or(0);
            if (!node.is_integer())
                root.complainAt(startLine(node),
                                Msg::tr("\"%1\" must be a whole number, without quotes.").arg(nameOf(key)));
        }
    }
    if (std::optional<Fields> data = root.table("process_data")) {
        reach.sizes = {static_cast<std::size_t>(data->integer("inputs", 0, mostBytes).value_or(0)),
                       static_cast<std::size_t>(data->integer("outputs", 0, mostBytes).value_or(0))};
        reach.processOrder = readOrder(*data, "byte_order");
        data->refuseUnknown();
    }
    for (const auto& [key, node] : root.raw())
        reach.lines[nameOf(key)] = startLine(node);
}

std::vector<ChecklistItem> readChecklist(Fields file) {
    std::vector<ChecklistItem> items;
    for (Fields& fields : file.tables("item")) {
        const QStringList pages{"overview", "parameters", "curves", "tuning", "sets", "firmware"};
        fields.needs("title");
        fields.needs("page");
        items.push_back({fields.translated("title"), fields.translated("text"),
                         pages.at(fields.choice("page", pages).value_or(0)), fields.translated("search"),
                         fields.condition(), fields.text("title")});
        fields.refuseUnknown();
    }
    file.refuseUnknown();
    return items;
}

class DescriptionReader {
public:
    explicit DescriptionReader(Problems& problems) : problems_(problems) {}

    Description read(const Archive& files, const QString& folder) {
        // Entries keep this order, and with it the tree and the states' precedence.
        QStringList names{"parameters.toml", "device.toml"};
        for (const auto& [name, bytes] : files)
            names << name;
        names.removeDuplicates();
        for (const QString& name : names)
            if (files.contains(name))
                parse(name, folder.isEmpty() ? name : folder + '/' + name, files.at(name));
        // What follows from a line that could not be parsed would only mislead.
        if (isCutShort_ || !hasKnownFormat())
            return {};
        for (const TomlFile& file : files_)
            takeTemplates(Fields(file.root, problems_));
        for (const TomlFile& file : files_)
            readRoot(Fields(file.root, problems_));
        if (description_.reach.processOrder == ByteOrder::Little)
            putLowBytesFirst();
        return std::move(description_);
    }

private:
    void parse(const QString& name, const QString& path, const QByteArray& bytes) {
        std::optional<TomlFile> file = parseToml(decodeText(bytes), path, problems_);
        if (!file)
            isCutShort_ = true;
        else if (name == "curves.toml")
            description_.curves = std::make_shared<const TomlFile>(std::move(*file));
        else if (name == "flow.toml")
            description_.flow = std::make_shared<const TomlFile>(std::move(*file));
        else if (name == "tuning.toml")
            description_.tuning = std::make_shared<const TomlFile>(std::move(*file));
        else if (name == "checklist.toml")
            description_.checklist = readChecklist(Fields(file->root, problems_));
        else
            files_.push_back(std::move(*file));
    }

    bool hasKnownFormat() {
        for (const TomlFile& file : files_) {
            Fields root(file.root, problems_);
            const std::optional<int> format = root.integer("format", 1, std::numeric_limits<int>::max());
            if (format <= descriptionFormat)
                continue;
            root.complain("format", Msg::tr("This description has format %1, and this version of Valvebench reads up "
                                            "to format %2. Use a newer version.")
                                        .arg(*format)
                                        .arg(descriptionFormat));
            return false;
        }
        return true;
    }

    void takeTemplates(Fields root) {
        const std::optional<Fields> all = root.table("template");
        if (!all)
            return;
        for (const auto& [name, node] : all->raw()) {
            if (!node.is_table())
                root.complainAt(startLine(node),
                                Msg::tr("\"%1\" must be a table, such as { name = \"value\" }.").arg(nameOf(name)));
            else if (!templates_.emplace(nameOf(name), node.as_table()).second)
                root.complainAt(startLine(node), Msg::tr("%1 is given twice.").arg(nameOf(name)));
        }
    }

    void readRoot(Fields root) {
        root.has("template");
        if (root.has("format") || root.has("key")) {
            if (!description_.reach.lines.empty())
                root.complain("format", Msg::tr("%1 is given twice.").arg("format"));
            root.needs("format");
            if (root.needs("name") && root.text("name").trimmed().isEmpty())
                root.complain("name", Msg::tr("\"%1\" is missing.").arg("name"));
            readReach(root, description_.reach);
        }
        description_.name = root.get("name", description_.name);
        description_.nameplate = root.get("nameplate", description_.nameplate);
        for (const QString& key : root.texts("selectors"))
            description_.selectors.insert(key);
        readEntries(root, "parameter", description_.parameters);
        readEntries(root, "signal", description_.signals);
        readEntries(root, "state", description_.states);
        readEntries(root, "transition", description_.transitions);
        readEntries(root, "action", description_.actions);
        readEntries(root, "notice", description_.notices);
        for (Fields& fields : root.tables("fault")) {
            fields.needs("text");
            description_.faults.push_back({fields.get<Raw>("code"), fields.get<QString>("label"),
                                           fields.translated("text"), fields.translated("remedy")});
            fields.refuseUnknown();
        }
        root.refuseUnknown();
    }

    static std::pair<int, int> repeatsOf(Fields& fields) {
        const auto range = fields.get("repeat", std::vector<int>{0, 0});
        constexpr int highest = 1'000'000;
        if (range.size() == 2 && range[0] >= 0 && range[0] <= range[1] && range[1] <= highest &&
            range[1] - range[0] < mostRepeats)
            return {range[0], range[1]};
        fields.complain("repeat",
                        Msg::tr("\"repeat\" is a first and a last number, for up to %1 entries.").arg(mostRepeats));
        return {0, 0};
    }

    template <typename T>
    void readEntries(Fields& root, const char* key, std::vector<Variants<T>>& entries) {
        for (Fields& fields : root.tables(key)) {
            const auto [first, last] = repeatsOf(fields);
            for (int number = first; number <= last && !isCutShort_; ++number) {
                Collected<T> collected{.entry = {.origin = fields.origin()}};
                collect(fields.of(fields.raw(), number), collected, 0);
                std::ranges::move(collected.cases, std::back_inserter(collected.entry.layers));
                entries.push_back(std::move(collected.entry));
                if (++entries_ > mostEntries)
                    giveUp(fields);
            }
        }
    }

    template <typename T>
    struct Collected {
        Variants<T> entry;
        /// They are applied after all other layers.
        std::vector<typename Variants<T>::Layer> cases;
        bool isFloat = false;
    };

    template <typename T>
    void collect(Fields fields, Collected<T>& collected, int depth) {
        fieldsRead_ += weightOf(fields.raw());
        if (fieldsRead_ > mostFieldsRead)
            giveUp(fields);
        if (isCutShort_)
            return;
        for (const QString& name : fields.texts("like")) {
            if (!templates_.contains(name))
                fields.complain("like", Msg::tr("There is no template \"%1\".").arg(name));
            else if (depth == deepestTemplate)
                fields.complain("like", Msg::tr("The template \"%1\" refers to itself, or is nested more than %2 deep.")
                                            .arg(name)
                                            .arg(deepestTemplate));
            else
                collect(fields.of(*templates_[name], fields.number()), collected, depth + 1);
        }
        if (depth == 0)
            fields.has("repeat");
        if (fields.has("when"))
            collected.entry.when = readCondition(fields);
        std::vector<Fields> cases = fields.tables("case");
        collected.entry.layers.push_back({{}, readLayer<T>(fields, collected.isFloat)});
        for (Fields& each : cases) {
            bool isFloat = collected.isFloat;
            each.needs("when");
            collected.cases.push_back({readCondition(each), readLayer<T>(each, isFloat)});
        }
    }

    void giveUp(const Fields& fields) {
        if (!isCutShort_)
            fields.complain("repeat", Msg::tr("With its repeats and templates, the description has more than the "
                                              "limits of %1 entries or %2 fields.")
                                          .arg(mostEntries)
                                          .arg(mostFieldsRead));
        isCutShort_ = true;
    }

    Condition readCondition(Fields& fields) {
        Condition condition = fields.condition();
        for (const auto& [key, values] : condition.terms)
            description_.selectors.insert(key);
        return condition;
    }

    void putLowBytesFirst() {
        const auto apply = [](Signal& signal) {
            signal.order = signal.quantity.bits > 8 ? ByteOrder::Little : ByteOrder::Big;
        };
        for (Variants<Signal>& entry : description_.signals)
            entry.layers.push_back({{}, apply});
    }

    Problems& problems_;
    Description description_;
    std::list<TomlFile> files_;
    std::map<QString, const toml::table*> templates_;
    std::size_t entries_ = 0;
    std::size_t fieldsRead_ = 0;
    bool isCutShort_ = false;
};

} // namespace

Result<Archive> readDescriptionFolder(const QString& path) {
    const QFileInfo given(path);
    if (!given.exists())
        return usageError(Msg::tr("There is no folder %1.").arg(path));
    const QDir folder = given.isDir() ? QDir(path) : given.dir();
    const QFileInfoList found = folder.entryInfoList({"*.toml"}, QDir::Files);
    Archive files;
    qint64 size = 0;
    for (const QFileInfo& each : found) {
        size += each.size();
        if (size > descriptionSizeLimit || found.size() > mostFiles)
            return usageError(Msg::tr("%1 holds more than the limits of %2 files or %3 MB.")
                                  .arg(folder.path())
                                  .arg(mostFiles)
                                  .arg(descriptionSizeLimit >> 20));
        const auto bytes = readFile(each.filePath(), descriptionSizeLimit);
        VB_TRY(bytes);
        if (!files.emplace(each.fileName().toLower(), *bytes).second)
            return usageError(Msg::tr("%1 is given twice.").arg(each.filePath()));
    }
    return files;
}

Description readDescription(const Archive& files, const QString& folder, Problems& problems) {
    return DescriptionReader(problems).read(files, folder);
}

Result<Description> readDescription(const Archive& files, const QString& folder) {
    Problems problems;
    Description description = readDescription(files, folder, problems);
    if (!problems.empty())
        return errorOf(problems);
    return description;
}

} // namespace vb
