#pragma once

#include "core/base/io_sizes.h"
#include "core/model/layout.h"
#include "core/model/origin.h"

#include <functional>
#include <memory>
#include <set>

namespace vb {

/// Holds while every key has one of its values. The empty condition always holds.
struct Condition {
    std::map<QString, std::vector<Raw>> terms;

    bool holds(const Values& selectors) const;
};

/// An entry of a description, whose fields and existence depend on the selectors.
template <typename T>
struct Variants {
    struct Layer {
        Condition when;
        std::function<void(T&)> apply;
    };

    Condition when;
    std::vector<Layer> layers;
    Origin origin;

    static Variants fixed(T item) {
        return {.layers = {{.apply = [item = std::move(item)](T& target) { target = item; }}}};
    }
    T resolve(const Values& selectors) const {
        T item;
        for (const Layer& layer : layers)
            if (layer.when.holds(selectors))
                layer.apply(item);
        return item;
    }
};

/// Works out parameter values from figures of the machine.
struct Calculator {
    struct Input {
        QString key;
        QString name;
        double initial = 1;
    };

    QString key;
    QString name;
    QString help;
    std::vector<Input> inputs;
    /// Takes one number per input.
    std::function<Result<Values>(const std::vector<double>&)> calculate;
};

/// One step of a first commissioning.
struct ChecklistItem {
    QString title;
    QString text;
    /// Where it is done: "overview", "parameters", "curves", "tuning", "sets" or "firmware".
    QString page;
    /// Finds its parameters in the tree.
    QString search;
    Condition when;
    /// The title in English, by which its tick is kept.
    QString key;
};

/// How a device is known and reached. A family with code of its own needs only the first three.
struct Reach {
    QString family;
    /// The keys of a Bus, and of one of its parameter channels.
    QString bus;
    QString channel;
    /// What the bus must tell of the device, such as "vendor_id".
    Values identity;
    IoSizes sizes;
    /// Of the process data, and of the parameter channel where its standard leaves that open.
    std::optional<ByteOrder> processOrder;
    std::optional<ByteOrder> channelOrder;
    /// A parameter or an input that holds the code of the present fault, or a bit for each fault.
    QString faultCode;
    QString faultBits;
    /// The file that says all this, and the line of each of its fields.
    Origin origin;
    std::map<QString, int> lines;

    Origin originOf(const QString& field) const { return {origin.file, lines.contains(field) ? lines.at(field) : 1}; }
};

/// A file of a description that has been parsed, but whose meaning depends on the mode.
struct TomlFile;

/// All that is known of a family before a device is asked. Immutable once loaded.
struct Description {
    QString name;
    Reach reach;
    std::vector<Variants<Parameter>> parameters;
    std::vector<Variants<Signal>> signals;
    std::vector<Variants<State>> states;
    std::vector<Variants<Transition>> transitions;
    std::vector<Variants<Action>> actions;
    std::vector<Variants<Notice>> notices;
    std::vector<Fault> faults;
    std::vector<Calculator> calculators;
    /// The steps of every mode.
    std::vector<ChecklistItem> checklist;
    /// Null where it has none.
    std::shared_ptr<const TomlFile> curves;
    std::shared_ptr<const TomlFile> tuning;
    std::shared_ptr<const TomlFile> flow;
    /// Keys of the parameters that identify a device.
    QStringList nameplate;
    std::set<QString> selectors;
    /// For selectors that have no default, or are no parameters.
    Values fallbacks;
    /// Parameters of a profile that this one device was found not to have.
    std::vector<Parameter> lacking;
    /// Applies the rules that conditions cannot express.
    std::function<void(Layout&)> refine;

    /// A selector that `known` lacks has its default.
    std::shared_ptr<const Layout> resolve(const Values& known = {}) const;
    /// Every parameter of any mode, once, as it is in the first mode that has it.
    std::vector<Parameter> everyParameter(const Values& known = {}) const;
    /// For an unlisted code, a fault that says so.
    Fault fault(Raw code) const;
};

} // namespace vb
