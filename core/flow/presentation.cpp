#include "core/flow/presentation.h"

#include "core/model/language.h"

namespace vb::flow {

std::pair<QString, QString> settingTexts(const tuning::Settings& settings, const QString& key) {
    const Parameter& parameter = *settings.layout->parameter(key);
    const auto value = settings.values.find(key);
    if (value == settings.values.end())
        return {parameter.name, "–"};
    const Named* choice = parameter.quantity.choice(value->second);
    return {parameter.name,
            choice != nullptr ? deviceText(choice->name) : parameter.quantity.formatWithUnit(value->second).left(60)};
}

QString wireText(const Wire& wire) {
    if (!wire.value)
        return {};
    const double size = std::abs(*wire.value);
    const int decimals = size >= 100 ? 0 : 2 - static_cast<int>(size >= 10);
    const QString number = QString::number(size < 0.005 ? 0 : *wire.value, 'f', decimals);
    return (wire.key.isEmpty() ? "≈ " : "") + number + ' ' + (wire.unit.isEmpty() ? Msg::tr("raw") : wire.unit);
}

std::vector<Document::Block> blocksOf(const Description& description, const tuning::Settings& settings) {
    const Tracer tracer(chainOf(description, *settings.layout).value_or(Chain()), settings);
    Document::Chain chain;
    for (const Stage& stage : tracer.chain().stages) {
        const std::size_t index = chain.boxes.size();
        QStringList lines;
        for (const QString& key : stage.parameters.mid(0, 4)) {
            const auto [name, value] = settingTexts(settings, key);
            lines << name + ": " + value;
        }
        chain.boxes.push_back({tracer.isActive(index) ? stage.name : Msg::tr("%1 (off)").arg(stage.name), lines,
                               !tracer.isActive(index), tracer.thumbnail(index)});
    }
    if (chain.boxes.empty())
        return {};
    return {Document::Heading{Msg::tr("Signal flow")}, chain, Document::Paragraph{tracer.chain().assumed}};
}

} // namespace vb::flow
