#include "core/buses/iolink/iodd/iodd_builder.h"

#include "core/buses/iolink/iodd/iodd_menus.h"
#include "core/buses/iolink/iodd/iodd_variables.h"
#include "core/buses/iolink/iolink_device.h"

#include <unordered_set>

namespace vb::iodd {
namespace {

constexpr auto systemCommandKey = "systemcommand";

class Builder {
public:
    Builder(std::shared_ptr<const XmlElement> root, const Texts& texts, Description& description)
        : root_(std::move(root)),
          function_(root_->child(u"ProfileBody").child(u"DeviceFunction")),
          texts_(texts),
          types_(function_.child(u"DatatypeCollection"), texts),
          description_(description),
          references_(walkMenus(function_.child(u"UserInterface"), texts)) {
        for (const Reference& reference : references_) {
            byVariable_[reference.variableId].push_back(&reference);
            noteSelectors(reference.when);
        }
    }

    void addSignals() {
        for (const XmlElement& layout : function_.child(u"ProcessDataCollection").children) {
            const Condition when = conditionIn(layout);
            noteSelectors(when);
            for (const XmlElement& side : layout.children)
                if (side.is(u"ProcessDataIn") || side.is(u"ProcessDataOut"))
                    addSignals(side, when);
        }
    }

    /// After addSignals(), whose conditions make selectors too.
    void addParameters() {
        std::vector<Variable> variables = readVariables(function_.child(u"VariableCollection"), types_, texts_);
        // In the order in which the menus first show them.
        std::vector<std::pair<std::ptrdiff_t, Variable*>> shown;
        for (Variable& variable : variables) {
            const auto found = byVariable_.constFind(variable.id);
            shown.emplace_back(found != byVariable_.constEnd() ? found->front() - references_.data() : PTRDIFF_MAX,
                               &variable);
        }
        std::ranges::sort(shown);
        description_.parameters.reserve(variables.size() + 1);
        std::unordered_set<QString> keys{roleKey};
        for (const auto& place : shown) {
            Variable& variable = *place.second;
            for (Parameter& parameter : variable.parameters) {
                // Identifiers may differ in nothing but case or punctuation.
                for (const qsizetype longest = parameter.key.size() + 20; !keys.insert(parameter.key).second;) {
                    parameter.key += '_';
                    if (parameter.key.size() > longest)
                        throw Damage{function_.line,
                                     Msg::tr("the variable %1 is defined again and again").arg(variable.id.left(60))};
                }
                types_.expand(function_, byVariable_.value(variable.id).size() / 16);
                addParameter(std::move(parameter), byVariable_.value(variable.id));
            }
            variable.parameters = std::vector<Parameter>();
        }
        description_.parameters.push_back(Variants<Parameter>::fixed(
            {.key = roleKey,
             .name = Msg::tr("User role"),
             .group = Msg::tr("View"),
             .help = Msg::tr("Which of the vendor's menus are shown. It is not sent to the device."),
             .quantity = {.choices = {{Observer, Msg::tr("Observer")},
                                      {Maintenance, Msg::tr("Maintenance")},
                                      {Specialist, Msg::tr("Specialist")}}},
             .defaultValue = Specialist,
             .role = Role::Local}));
        description_.selectors.insert(roleKey);
        if (!function_.child(u"Features").flag(u"dataStorage"))
            return;
        for (const auto& [key, name] :
             {std::pair("store", Msg::tr("Store")), {"data_storage_backup", Msg::tr("Back up to master")}})
            description_.actions.push_back(Variants<Action>::fixed(
                {.key = key,
                 .name = name,
                 .help = Msg::tr("Asks the master to back the values up, so that it does not put the old ones back."),
                 .steps = {{.key = systemCommandKey, .value = iolink::command::downloadStore}}}));
    }

private:
    void noteSelectors(const Condition& condition) {
        for (const auto& [key, values] : condition.terms)
            if (description_.selectors.insert(key).second)
                description_.fallbacks[key] = values.front();
    }

    /// A scaling belongs to a reference. The layers are applied last to first, so that the first that holds wins.
    template <typename T>
    typename Variants<T>::Layer scalingLayer(const Condition& when, const XmlElement& reference) const {
        return {when, [root = root_, &reference](T& item) { applyScaling(reference, item.quantity); }};
    }

    void addSignals(const XmlElement& side, const Condition& when) {
        const bool isOutput = side.is(u"ProcessDataOut");
        const int imageBits = (wholeNumber(side, u"bitLength", 1, 256) + 7) / 8 * 8;
        const QString variable = isOutput ? "V_ProcessDataOut" : "V_ProcessDataIn";
        std::vector<const Reference*> shown = byVariable_.value(variable + "put", byVariable_.value(variable));
        std::vector<const XmlElement*> scalings;
        const XmlElement& collection = function_.child(u"UserInterface").child(u"ProcessDataRefCollection");
        types_.expand(side, collection.children.size() + function_.children.size());
        for (const XmlElement& reference : collection.children)
            if (reference[u"processDataId"] == side[u"id"])
                std::ranges::transform(reference.children, std::back_inserter(scalings),
                                       [](const XmlElement& each) { return &each; });
        for (Item& item : types_.of(side).items) {
            types_.expand(side, 10 + shown.size() + scalings.size());
            const int start = imageBits - item.bitOffset - item.quantity.bits;
            if (start < 0)
                throw Damage{side.line, Msg::tr("item %1 lies outside the process data").arg(item.subindex)};
            // Short strings are shown as numbers; longer ones cannot be drawn.
            if (item.quantity.bits > 64)
                continue;
            if (!item.quantity.isNumber())
                item.quantity = {.bits = item.quantity.bits, .hexadecimal = true};
            auto entry = Variants<Signal>::fixed({.key = QString(isOutput ? "out%1" : "in%1").arg(item.subindex),
                                                  .name = item.subindex == 0 ? texts_.of(side) : item.name,
                                                  .kind = isOutput ? Signal::Kind::Setpoint : Signal::Kind::Input,
                                                  .byte = static_cast<std::size_t>(start / 8),
                                                  .quantity = item.quantity,
                                                  .skippedBits = start % 8,
                                                  .imageSize = static_cast<std::size_t>(imageBits / 8)});
            entry.when = when;
            for (auto each = shown.rbegin(); each != shown.rend(); ++each)
                if (Condition anyRole = (*each)->when;
                    (*each)->subindex == item.subindex && anyRole.terms.erase(roleKey) == 1)
                    entry.layers.push_back(scalingLayer<Signal>(anyRole, *(*each)->element));
            for (const XmlElement* info : scalings)
                if ((*info)[u"subindex"].toInt() == item.subindex)
                    entry.layers.push_back(scalingLayer<Signal>({}, *info));
            description_.signals.push_back(std::move(entry));
        }
    }

    void addParameter(Parameter parameter, std::vector<const Reference*> references) {
        const int subindex = parameter.address.size() > 1 ? parameter.address[1] : 0;
        std::erase_if(references,
                      [&](const Reference* each) { return each->subindex != 0 && each->subindex != subindex; });
        types_.expand(function_, 2 * references.size());
        bool hasButtons = false;
        for (const Reference* each : references)
            hasButtons = addButton(parameter, *each) || hasButtons;
        std::erase_if(references, [](const Reference* each) { return each->buttonValue.has_value(); });
        if (hasButtons && references.empty())
            parameter.role = Role::Command;
        parameter.group = parameter.role == Role::Command ? Msg::tr("Commands") : Msg::tr("Not in the menus");

        const bool alwaysThere =
            hasButtons || parameter.role == Role::Command || description_.selectors.contains(parameter.key);
        const auto address = std::make_shared<const std::vector<int>>(
            alwaysThere ? parameter.address : std::exchange(parameter.address, {}));
        auto entry = Variants<Parameter>::fixed(std::move(parameter));
        if (references.empty())
            entry.layers.push_back(
                {{{{roleKey, {Specialist}}}}, [address](Parameter& item) { item.address = *address; }});
        for (auto each = references.rbegin(); each != references.rend(); ++each) {
            entry.layers.push_back({(*each)->when, [root = root_, address, group = (*each)->group,
                                                    &element = *(*each)->element](Parameter& item) {
                                        item.address = *address;
                                        item.group = group;
                                        applyScaling(element, item.quantity);
                                        if (item.role == Role::Setting || item.role == Role::Scratch)
                                            item.writable = element[u"accessRightRestriction"] != u"ro";
                                    }});
        }
        description_.parameters.push_back(std::move(entry));
    }

    bool addButton(const Parameter& parameter, const Reference& reference) {
        const auto value = parseValue(parameter.quantity, reference.buttonValue.value_or(QString()));
        if (!value)
            return false;
        const Named* choice = parameter.quantity.choice(*value);
        const QString help = texts_.of(reference.element->child(u"Button"), u"Description");
        const Action action{.key = parameter.key + '_' + QString::number(*value),
                            .name = choice != nullptr ? choice->name
                                                      : parameter.name + ' ' + parameter.quantity.format(*value),
                            .help = help.isEmpty() ? reference.group : help,
                            .confirm = Msg::tr("The device carries this command out at once. An IODD does not say "
                                               "whether it moves anything or loses settings."),
                            .rereads = true,
                            .steps = {{.key = parameter.key, .value = value}}};
        description_.actions.emplace_back(Variants<Action>::fixed(action)).when = reference.when;
        return true;
    }

    std::shared_ptr<const XmlElement> root_;
    const XmlElement& function_;
    const Texts& texts_;
    Types types_;
    Description& description_;
    std::vector<Reference> references_;
    QHash<QString, std::vector<const Reference*>> byVariable_;
};

/// Several menus may hold the same button, and a damaged file may leave several layouts of process data active.
void dropRepeats(Layout& layout) {
    std::set<QString> seen;
    std::erase_if(layout.actions, [&](const Action& each) { return !seen.insert(each.key).second; });
    std::erase_if(layout.signals, [&](const Signal& each) { return !seen.insert(each.key).second; });
}

} // namespace

Iodd build(const std::shared_ptr<const XmlElement>& root, const XmlElement& translation, const QString& language) {
    Texts texts;
    for (const XmlElement& each : root->child(u"ExternalTextCollection").children)
        if (each.is(u"PrimaryLanguage") || each[u"lang"].compare(language, Qt::CaseInsensitive) == 0)
            texts.add(each);
    texts.add(translation.child(u"Language"));

    const XmlElement& identity = root->child(u"ProfileBody").child(u"DeviceIdentity");
    Iodd iodd{.vendorId = wholeNumber(identity, u"vendorId", 0, 65535),
              .deviceId = wholeNumber(identity, u"deviceId", 0, 0xFFFFFF),
              .releaseDate = root->child(u"DocumentInfo")[u"releaseDate"]};
    for (const QString& id : identity[u"additionalDeviceIds"].split(' ', Qt::SkipEmptyParts))
        iodd.additionalDeviceIds.push_back(id.toInt());
    Description& description = iodd.description;
    const QString product = texts.of(identity, u"DeviceName");
    description.name =
        identity[u"vendorName"] + ' ' +
        (product.isEmpty() ? identity.child(u"DeviceVariantCollection").child(u"DeviceVariant")[u"productId"]
                           : product);
    description.nameplate = {"productname",      "productid",        "serialnumber",
                             "hardwarerevision", "firmwarerevision", "applicationspecifictag"};
    description.refine = dropRepeats;
    description.notices = {
        Variants<Notice>::fixed(iolink::lastOutputNotice()),
        Variants<Notice>::fixed(
            {Notice::Kind::Control,
             Msg::tr(
                 "The outputs start at zero. Stop sets them to zero and marks them invalid where the master can.")})};
    Builder builder(root, texts, description);
    builder.addSignals();
    builder.addParameters();

    const XmlElement& function = root->child(u"ProfileBody").child(u"DeviceFunction");
    for (const XmlElement& each : function.child(u"ErrorTypeCollection").children)
        if (each.is(u"ErrorType"))
            iodd.errorTexts[0x8100 | (each[u"additionalCode"].toInt() & 0xFF)] = texts.of(each);
    for (const XmlElement& each : function.child(u"EventCollection").children)
        if (each.is(u"Event"))
            iodd.eventTexts[each[u"code"].toInt()] = texts.of(each);
    return iodd;
}

} // namespace vb::iodd
