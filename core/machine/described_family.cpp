#include "core/machine/described_family.h"

#include "core/curves/rules.h"
#include "core/flow/chain.h"
#include "core/formats/description_reader.h"
#include "core/formats/safety_check.h"
#include "core/procedures/reading.h"
#include "core/tuning/roles.h"

#include <QRegularExpression>

namespace vb {
namespace {

template <typename Items, typename KeyOf>
QString keysIn(const Items& items, const KeyOf& keyOf) {
    QStringList keys;
    for (const auto& each : items)
        keys << std::invoke(keyOf, each);
    return keys.join(", ");
}

/// Finds the bus and the channel, and holds the head of the description against them.
void checkReach(const Reach& reach, const Buses& buses, CheckedDescription& checked, Problems& problems) {
    static const QRegularExpression plain(R"(\A[a-z0-9][a-z0-9_]{0,31}\z)");
    const auto complainOf = [&](const char* field, const QString& text) {
        complain(problems, reach.originOf(field), text);
    };
    const auto noneOf = [&](const char* field, const QString& given, const QString& options) {
        complainOf(field, Msg::tr("\"%1\" cannot be \"%2\". It is one of: %3.").arg(field, given, options));
    };
    if (!plain.match(reach.family).hasMatch())
        complainOf("key", Msg::tr("It needs a \"key\" of small letters, digits and underscores."));
    checked.bus = findBus(buses, reach.bus);
    if (checked.bus == nullptr) {
        noneOf("bus", reach.bus, keysIn(buses, &Bus::key));
        return;
    }
    checked.channel = findKey(checked.bus->channels, reach.channel);
    if (checked.channel == nullptr) {
        noneOf("channel", reach.channel, keysIn(checked.bus->channels, &ParameterChannel::key));
        return;
    }
    const ParameterChannel& channel = *checked.channel;
    for (const auto& [key, highest] : channel.identity)
        if (!reach.identity.contains(key) || reach.identity.at(key) < 0 || reach.identity.at(key) > highest)
            complainOf("identity", Msg::tr("[identity] needs \"%1\", from 0 to %2.").arg(key).arg(highest));
    for (const auto& [key, value] : reach.identity)
        if (findKey(channel.identity, key) == nullptr)
            noneOf("identity", key, keysIn(channel.identity, &ParameterChannel::IdentityField::key));
    if (reach.sizes.inputs == 0 || std::max(reach.sizes.inputs, reach.sizes.outputs) > channel.mostBytes ||
        !reach.processOrder)
        complainOf("process_data", Msg::tr("[process_data] needs \"inputs\" from 1 and \"outputs\" from 0, each up to "
                                           "%1 bytes, and a \"byte_order\".")
                                       .arg(channel.mostBytes));
    if (channel.hasOpenOrder != reach.channelOrder.has_value())
        complainOf("channel",
                   channel.hasOpenOrder
                       ? Msg::tr("\"%1\" is missing.").arg("channel_byte_order")
                       : Msg::tr("This channel has a fixed byte order, and takes no \"channel_byte_order\"."));
}

/// What the head and the conditions name must exist in some mode.
void checkNames(const Description& description, Problems& problems) {
    const Reach& reach = description.reach;
    const Layout all{.parameters = description.everyParameter()};
    const auto isMissing = [&](const QString& key) { return all.parameter(key) == nullptr; };
    const auto noParameter = [&](const Origin& origin, const QString& key) {
        complain(problems, origin, Msg::tr("There is no parameter \"%1\".").arg(key));
    };
    for (const QString& key : description.nameplate)
        if (isMissing(key))
            noParameter(reach.originOf("nameplate"), key);
    const auto usual = description.resolve();
    for (const auto& [field, key] : {std::pair("fault_code", reach.faultCode), {"fault_bits", reach.faultBits}})
        if (!key.isEmpty() && isMissing(key) && usual->signal(key) == nullptr)
            noParameter(reach.originOf(field), key);
    std::set<QString> unknown;
    std::ranges::copy_if(description.selectors, std::inserter(unknown, unknown.end()), isMissing);
    std::set<QString> told;
    const auto checkConditions = [&](const auto& entries) {
        for (const auto& entry : entries) {
            std::vector<const Condition*> conditions{&entry.when};
            for (const auto& layer : entry.layers)
                conditions.push_back(&layer.when);
            for (const Condition* condition : conditions)
                for (const auto& [key, values] : condition->terms)
                    if (unknown.contains(key)) {
                        noParameter(entry.origin, key);
                        told.insert(key);
                    }
        }
    };
    checkConditions(description.parameters);
    checkConditions(description.signals);
    checkConditions(description.states);
    checkConditions(description.transitions);
    checkConditions(description.actions);
    checkConditions(description.notices);
    for (const QString& key : unknown)
        if (!told.contains(key))
            noParameter(reach.originOf("selectors"), key);
    if (description.tuning)
        tuning::checkRoleKeys(*description.tuning, all, problems);
    flow::checkChains(description, all, problems);
}

/// An entry that no mode gives an address would vanish without a word.
void checkAddressesGiven(const Description& description, Problems& problems) {
    for (const Variants<Parameter>& entry : description.parameters) {
        Parameter any;
        for (const auto& layer : entry.layers)
            layer.apply(any);
        if (any.address.empty() && any.role != Role::Local)
            complain(problems, entry.origin, any.key + ": " + Msg::tr("\"%1\" is missing.").arg("address"));
    }
}

void checkOneMode(const Description& description, const ParameterChannel* channel, const Values& selectors,
                  Problems& problems) {
    const DescribedMode mode(description, selectors);
    checkMode(mode, problems);
    for (const auto& [parameter, origin] : mode.parameters)
        if (const QString objection =
                channel != nullptr && parameter.role != Role::Local ? channel->objection(parameter) : QString();
            !objection.isEmpty())
            complain(problems, origin, parameter.key + ": " + objection);
    for (const auto& [signal, origin] : mode.signals)
        if (const QString objection =
                channel != nullptr && channel->objectionToSignal ? channel->objectionToSignal(signal) : QString();
            !objection.isEmpty())
            complain(problems, origin, signal.key + ": " + objection);
    checkStandsAlone(mode, problems);
}

void checkModes(const Description& description, const ParameterChannel* channel, Problems& problems) {
    constexpr std::size_t enough = 2000;
    for (const Values& selectors : modesOf(description)) {
        Problems found;
        checkOneMode(description, channel, selectors, found);
        if (description.curves || description.tuning) {
            const auto layout = description.resolve(selectors);
            if (description.curves)
                curves::readRules(*description.curves, *layout, found);
            if (description.tuning)
                tuning::readRoles(*description.tuning, *layout, found);
        }
        std::ranges::move(found, std::back_inserter(problems));
        if (problems.size() > enough)
            return;
    }
}

/// A device can be in a mode that no check has seen. If the description is wrong there, nothing of that mode is used.
Description guardedInEveryMode(Description description, const ParameterChannel* channel) {
    description.refine = [unrefined = std::make_shared<const Description>(description), channel](Layout& layout) {
        Problems problems;
        checkOneMode(*unrefined, channel, layout.selectors, problems);
        if (problems.empty())
            return;
        std::erase_if(layout.parameters, [&](const Parameter& each) {
            return !unrefined->selectors.contains(each.key) ||
                   (each.role != Role::Local && !channel->objection(each).isEmpty());
        });
        layout = {.selectors = layout.selectors, .parameters = layout.parameters};
        layout.notices.push_back(
            {Notice::Kind::Blocks, Msg::tr("The description is wrong for the device's present mode. %1")
                                       .arg(errorOf({problems.front()}).value().message)});
    };
    return description;
}

} // namespace

Result<CheckedDescription> checkDescription(const Archive& files, const QString& folder, const Buses& buses) {
    Problems problems;
    Description description = readDescription(files, folder, problems);
    if (description.reach.lines.empty() && problems.empty())
        return usageError(
            Msg::tr("%1 is no device description: it has no device.toml with \"format\", \"key\" and \"bus\".")
                .arg(folder));
    CheckedDescription checked;
    if (!description.reach.lines.empty()) {
        checkReach(description.reach, buses, checked, problems);
        checkNames(description, problems);
        checkAddressesGiven(description, problems);
        checkModes(description, checked.channel, problems);
    }
    if (!problems.empty())
        return errorOf(problems);
    checked.description =
        std::make_shared<const Description>(guardedInEveryMode(std::move(description), checked.channel));
    return checked;
}

Family familyOf(const CheckedDescription& checked, std::optional<int> benchAddress) {
    const auto& description = checked.description;
    const ParameterChannel* channel = checked.channel;
    Family family{
        .key = description->reach.family,
        .model = description->name,
        .bus = checked.bus,
        .isImported = true,
        .describe = [description](const ConnectRequest&) { return description; },
        .checklist = [description] { return description->checklist; },
        .recognises = [=](const StationInfo& station) { return channel->recognises(description->reach, station); },
        .variants = {"described"},
        .simulate = [=](const QString&) { return channel->simulate(description); }};
    family.connect = [=, head = family](const LinkPtr& link, const ConnectRequest& request, const Task& task) {
        return parseAssumptions(*description, request.settings)
            .and_then([&](const Values& assumed) {
                return channel->connect(head.identityOn(*link, request.address), description, assumed, link, task);
            })
            .map([](const DevicePtr& device) { return std::vector{device}; });
    };
    if (channel->observe)
        family.observe = [=](DeviceIdentity identity, IoSizes sizes, const Values& assumptions) {
            return channel->observe(std::move(identity), description, sizes, assumptions);
        };
    if (benchAddress)
        family.bench = {{*benchAddress, family.variants.front()}};
    return family;
}

} // namespace vb
