#include "core/buses/profibus/gsd/gsd_station.h"

#include "core/buses/profibus/profibus_text.h"

#include <QRegularExpression>

namespace vb {
namespace {

using Modules = std::vector<const GsdModule*>;

constexpr std::size_t userParameterLimit = 237;

Result<const GsdModule*> findModule(const Gsd& gsd, const QString& name) {
    QStringList names;
    for (const GsdModule& module : gsd.modules) {
        if (module.name.compare(name.simplified(), Qt::CaseInsensitive) == 0)
            return &module;
        names << module.name.toLower();
    }
    if (const int number = name.mid(name.startsWith('#') ? 1 : 0).toInt();
        number >= 1 && number <= std::ssize(gsd.modules))
        return &gsd.modules[static_cast<std::size_t>(number - 1)];
    return usageError(
        Msg::tr("The GSD has no module \"%1\". Did you mean \"%2\"?").arg(name, nearestName(name, names)));
}

/// Modules whose identifiers make up `config` exactly, preferring the earlier of equals. Empty if there are none.
Modules matchConfig(const Gsd& gsd, ByteView config) {
    std::vector<std::optional<Modules>> from(config.size() + 1);
    from.back().emplace();
    for (std::size_t start = config.size(); start-- > 0;) {
        for (const GsdModule& module : gsd.modules) {
            const std::size_t end = start + module.config.size();
            const std::optional<Modules> rest = end <= config.size() ? from[end] : std::nullopt;
            if (!rest || !std::ranges::equal(module.config, config.subspan(start, end - start)) ||
                (from[start] && from[start].value_or(Modules()).size() <= rest->size() + 1))
                continue;
            Modules modules{&module};
            modules.insert(modules.end(), rest->begin(), rest->end());
            from[start] = std::move(modules);
        }
    }
    return from.front().value_or(Modules());
}

Modules withMandatory(const Gsd& gsd, const Modules& chosen) {
    Modules modules;
    const auto add = [&](const GsdModule& module) {
        if (std::ranges::find(chosen, &module) == chosen.end() && std::ranges::find(modules, &module) == modules.end())
            modules.push_back(&module);
    };
    for (const GsdModule& module : gsd.modules)
        if (module.preset)
            add(module);
    if (chosen.empty() && gsd.slots.empty() && !gsd.modular && modules.empty() && !gsd.modules.empty())
        add(gsd.modules.front());
    for (std::size_t slot = 0; slot < gsd.slots.size(); ++slot) {
        const auto found = std::ranges::find(gsd.modules, gsd.slots[slot].defaultModule, &GsdModule::reference);
        if (found != gsd.modules.end() && (chosen.empty() || (slot == 0 && gsd.slots[slot].fixed)))
            add(*found);
    }
    modules.insert(modules.end(), chosen.begin(), chosen.end());
    return modules;
}

QString keyFrom(const QString& name) {
    static const QRegularExpression others("[^a-z0-9]+");
    const QString key = name.toLower().replace(others, " ").trimmed().replace(' ', '_');
    return key.isEmpty() ? "parameter" : key;
}

void addSignals(Description& description, bool isOutput, std::size_t size, bool words, const QString& module,
                std::size_t& offset) {
    for (const std::size_t end = offset + size; offset < end; offset += words ? 2 : 1)
        description.signals.push_back(Variants<Signal>::fixed(
            {.key = QString(isOutput ? "out%1" : "in%1").arg(offset),
             .name = (isOutput ? Msg::tr("Out %1 (%2)") : Msg::tr("In %1 (%2)")).arg(QString::number(offset), module),
             .kind = isOutput ? Signal::Kind::Setpoint : Signal::Kind::Input,
             .byte = offset,
             .quantity = {.bits = words ? 16 : 8}}));
}

} // namespace

Result<GsdStation> GsdStation::assemble(std::shared_ptr<const Gsd> gsd, const QStringList& slots,
                                        ByteView reportedConfig) {
    Modules chosen;
    for (const QString& name : slots) {
        const auto module = findModule(*gsd, name);
        VB_TRY(module);
        chosen.push_back(*module);
    }
    GsdStation station;
    station.modules_ = slots.isEmpty() ? matchConfig(*gsd, reportedConfig) : Modules();
    if (station.modules_.empty())
        station.modules_ = withMandatory(*gsd, chosen);
    station.gsd_ = std::move(gsd);
    if (station.modules_.empty())
        return usageError(
            Msg::tr("This device is modular. Choose its modules, in the order of its slots (option --slot)."));
    if (!slots.isEmpty() && station.gsd_->modular && std::ssize(chosen) > station.gsd_->maxModules)
        return usageError(Msg::tr("The GSD allows at most %1 modules.").arg(station.gsd_->maxModules));
    station.addFields(station.gsd_->parameters, 0);
    for (std::size_t i = 0; i < station.modules_.size(); ++i)
        station.addFields(station.modules_[i]->parameters, i + 1);
    const Bytes config = station.config();
    if (station.userSize_ > userParameterLimit || config.size() > userParameterLimit || !profibus::ioSizesOf(config))
        return usageError(
            Msg::tr("These modules need more data than a frame holds, or their identifiers are damaged."));
    return station;
}

void GsdStation::addFields(const GsdParameterBlock& block, std::size_t slot) {
    std::size_t size = block.declaredSize;
    std::set<QString> keys;
    for (const Field& each : fields_)
        keys.insert(each.key);
    std::map<QString, int> twins;
    for (const GsdParameterBlock::Item& item : block.items) {
        Field field{.slot = slot, .offset = userSize_ + item.offset, .item = &item};
        std::size_t length = item.constant.size();
        if (item.parameter) {
            field.parameter = &gsd_->parameterTypes.at(*item.parameter);
            length = static_cast<std::size_t>(field.parameter->quantity.bits / 8);
            const QString base = (slot > 0 ? QString("slot%1_").arg(slot) : QString()) + keyFrom(field.parameter->name);
            field.key = base;
            for (int& twin = twins.try_emplace(base, 2).first->second; !keys.insert(field.key).second; ++twin)
                field.key = base + '_' + QString::number(twin);
        }
        size = std::max(size, item.offset + length);
        fields_.push_back(field);
    }
    userSize_ += size;
}

Bytes GsdStation::config() const {
    Bytes config;
    for (const GsdModule* module : modules_)
        config.insert(config.end(), module->config.begin(), module->config.end());
    return config;
}

Bytes GsdStation::userParameters(const Values& values) const {
    Bytes bytes(userSize_);
    for (const Field& field : fields_) {
        const ByteSpan place = ByteSpan(bytes).subspan(field.offset);
        if (field.parameter == nullptr) {
            std::ranges::copy(field.item->constant, place.begin());
            continue;
        }
        const Raw value = values.contains(field.key) ? values.at(field.key) : field.parameter->defaultValue;
        if (const auto& area = field.parameter->bitArea) {
            const int mask = ((1 << (area->second - area->first + 1)) - 1) << area->first;
            place[0] = static_cast<Byte>((place[0] & ~mask) | ((value << area->first) & mask));
        } else {
            store(place.first(static_cast<std::size_t>(field.parameter->quantity.bits / 8)), value);
        }
    }
    return bytes;
}

Description GsdStation::describe() const {
    Description description{.name = (gsd_->vendor + ' ' + gsd_->model).trimmed()};
    for (const Field& field : fields_) {
        if (field.parameter == nullptr)
            continue;
        const auto offset = static_cast<int>(field.offset);
        description.parameters.push_back(Variants<Parameter>::fixed(
            {.key = field.key,
             .name = field.parameter->name,
             .group = field.slot == 0 ? Msg::tr("Device")
                                      : Msg::tr("Slot %1: %2")
                                            .arg(QString::number(field.slot),
                                                 QString(modules_[field.slot - 1]->name).replace('/', QChar(0x2215))),
             .help = Msg::tr("A start-up parameter. The master sends it each time it connects, and the device cannot "
                             "report it. Writing it restarts the data exchange."),
             .address =
                 field.parameter->bitArea ? std::vector{offset, field.parameter->bitArea->first} : std::vector{offset},
             .quantity = field.parameter->quantity,
             .defaultValue = field.parameter->defaultValue,
             .role = Role::Link}));
    }
    IoSizes offsets;
    for (const GsdModule* module : modules_) {
        for (const profibus::Slot& slot :
             profibus::parseConfig(module->config).value_or(std::vector<profibus::Slot>())) {
            addSignals(description, true, slot.sizes.outputs, slot.outputWords, module->name, offsets.outputs);
            addSignals(description, false, slot.sizes.inputs, slot.inputWords, module->name, offsets.inputs);
        }
    }
    description.notices.push_back(
        Variants<Notice>::fixed({Notice::Kind::Control, Msg::tr("A GSD does not say what the outputs do. They are sent "
                                                                "as you set them, and Stop sets them all to zero.")}));
    return description;
}

QStringList GsdStation::explain(const profibus::DiagnosisBlock& block) const {
    using Kind = profibus::DiagnosisBlock::Kind;
    const ByteView data = block.data;
    QStringList texts;
    if (block.kind == Kind::Channel && gsd_->channelTexts.contains(data[2] & 0x1F))
        texts << Msg::tr("Module %1, channel %2: %3")
                     .arg(data[0] & 0x3F)
                     .arg(data[1] & 0x3F)
                     .arg(gsd_->channelTexts.at(data[2] & 0x1F));
    for (const GsdDiagnosisText& each : gsd_->diagnosisTexts) {
        if (block.kind != Kind::Device || each.lastBit >= 8 * std::ssize(data) ||
            each.type.value_or(data[0]) != data[0])
            continue;
        Raw value = 0;
        for (int bit = each.lastBit; bit >= each.firstBit; --bit)
            value = value << 1 | (data[static_cast<std::size_t>(bit / 8)] >> (bit % 8) & 1);
        if (value == each.value)
            texts << each.text;
    }
    const bool allClear = block.kind == Kind::Device && std::ranges::all_of(data, [](Byte each) { return each == 0; });
    if (texts.isEmpty() && !allClear)
        texts << describeBlock(block);
    texts.removeAll({});
    return texts;
}

} // namespace vb
