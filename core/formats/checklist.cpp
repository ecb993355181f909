#include "core/formats/checklist.h"

#include "core/formats/files.h"
#include "core/formats/toml_fields.h"

namespace vb {

Result<std::vector<ChecklistItem>> readChecklist(const QString& family) {
    const QString path = QString(":/devices/%1/checklist.toml").arg(family);
    const auto bytes = readFile(path, 1 << 20);
    VB_TRY(bytes);
    const QStringList pages{"overview", "parameters", "curves", "tuning", "sets", "firmware"};
    try {
        const toml::table document = toml::parse(bytes->toStdString(), path.toStdString());
        std::vector<Fields> tables = Fields(document).tables("item");
        std::vector<ChecklistItem> items;
        items.reserve(tables.size());
        for (Fields& fields : tables) {
            items.push_back({fields.text("title"), fields.text("text"), fields.get<QString>("page"),
                             fields.text("search"), fields.has("when") ? fields.condition() : Condition()});
            if (!pages.contains(items.back().page))
                fields.fail("\"page\" has an unknown value");
            fields.refuseUnknown();
        }
        return items;
    } catch (const toml::parse_error& error) {
        return usageError(messageOf(error));
    }
}

} // namespace vb
