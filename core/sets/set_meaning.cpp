#include "core/model/language.h"
#include "core/model/units.h"
#include "core/sets/set_file.h"

namespace vb {
namespace {

constexpr std::size_t toldProblemLimit = 50;

/// Finds parameters by key in any letter case, by address, or by a name in either language that only one of them has.
class NameIndex {
public:
    explicit NameIndex(const Layout& layout) : layout_(layout) {
        for (const Parameter& each : layout.parameters) {
            names_.insert(each.key.toLower(), &each);
            if (const QString address = each.addressText().toLower(); !address.isEmpty() && !names_.contains(address))
                names_.insert(address, &each);
        }
    }
    const Parameter* find(const QString& name) const {
        const QString plain = name.trimmed().toLower();
        // A sub-index of 0 may be given or left out.
        const QString other = plain.endsWith(":0") ? plain.chopped(2) : plain + ":0";
        if (const Parameter* found =
                names_.value(plain, plain.count(':') + other.count(':') == 1 ? names_.value(other) : nullptr))
            return found;
        const QList<const Parameter*> named = shownAs(name);
        return named.size() == 1 ? named.front() : nullptr;
    }
    QList<const Parameter*> shownAs(const QString& name) const {
        if (shown_.isEmpty())
            for (const Parameter& each : layout_.parameters)
                for (const QString& title :
                     std::set{each.name.toLower(), each.otherName.toLower(), (each.group + '/' + each.name).toLower()})
                    if (!title.isEmpty() && isSetting(each))
                        shown_[title] << &each;
        return shown_.value(name.simplified().toLower().replace(" / ", "/"), shown_.value(name.simplified().toLower()));
    }

private:
    const Layout& layout_;
    /// Filled when it is first needed, as most files use keys.
    mutable QHash<QString, QList<const Parameter*>> shown_;
    QHash<QString, const Parameter*> names_;
};

class Interpretation {
public:
    Interpretation(const SetFile& file, const Description& description, const ParameterSet* present)
        : file_(file), description_(description), present_(present), set_(file.head), problems_(file.problems) {}

    Result<ParameterSet> run(const QString& family) {
        if (set_.family.isEmpty())
            set_.family = family;
        if (set_.model.isEmpty())
            set_.model = present_ != nullptr ? present_->model : description_.name;
        if (set_.family != family) {
            problems_.emplace_back(file_.familyLine,
                                   Msg::tr("The set is for the family %1, not for %2.").arg(set_.family, family));
            return failure();
        }
        settleLayout();
        takeValues();
        checkValues();
        // The device may hold an unlisted mode, which is then no error of the file. Nothing may be dropped silently.
        if (problems_.empty() && std::exchange(hasBadMode_, false)) {
            set_.leftOut.clear();
            takeValues();
        }
        return problems_.empty() ? Result<ParameterSet>(std::move(set_)) : failure();
    }

private:
    /// A mode gives other selectors their addresses and units, so the file is read until its layout stays the same.
    void settleLayout() {
        constexpr int deepestDependency = 10;
        Values base = present_ != nullptr ? present_->layout->selectors : Values();
        for (const auto& [key, value] : set_.variant)
            base[key] = value;
        set_.layout = description_.resolve(base);
        Values before;
        for (int pass = 0; pass < deepestDependency; ++pass) {
            const NameIndex index(*set_.layout);
            Values chosen;
            hasBadMode_ = false;
            for (const SetFile::Entry& entry : file_.entries) {
                const Parameter* parameter = index.find(entry.name);
                if (parameter == nullptr || !isSetting(*parameter) || !description_.selectors.contains(parameter->key))
                    continue;
                const auto value = valueOf(entry, parameter->quantity);
                if (value && (!parameter->quantity.isEnumeration() || parameter->quantity.check(*value) || entry.held))
                    chosen.try_emplace(parameter->key, *value);
                else
                    hasBadMode_ = true;
            }
            if (std::exchange(before, chosen) == chosen)
                return;
            set_.layout = resolveWith(description_, base, chosen);
        }
    }

    void takeValues() {
        const NameIndex index(*set_.layout);
        QHash<QString, int> lines;
        // A bad mode has its own message, and should not put the parameters that it was to unlock in the wrong too.
        std::set<QString> ofAnyMode;
        for (const Parameter& each : hasBadMode_ ? description_.everyParameter() : std::vector<Parameter>())
            ofAnyMode.insert(each.key);
        for (const SetFile::Entry& entry : file_.entries) {
            const Parameter* parameter = index.find(entry.name);
            if (parameter == nullptr && ofAnyMode.contains(entry.name.toLower()))
                continue;
            if (const Parameter* lacking =
                    parameter == nullptr ? findKey(description_.lacking, entry.name.toLower()) : nullptr) {
                // A feature that is switched off in the set is not missed.
                if (!lacking->defaultValue || valueOf(entry, lacking->quantity) != *lacking->defaultValue)
                    problems_.emplace_back(entry.line, Msg::tr("This device has no %1.").arg(lacking->key));
            } else if (parameter == nullptr && !file_.describedFamily.isEmpty()) {
                set_.leftOut << entry.name;
            } else if (parameter == nullptr) {
                problems_.emplace_back(entry.line,
                                       problems_.size() < toldProblemLimit ? unknown(entry.name) : QString());
            } else if (lines.contains(parameter->key)) {
                problems_.emplace_back(
                    entry.line,
                    Msg::tr("%1 is given twice, first in line %2.").arg(parameter->key).arg(lines[parameter->key]));
            } else if (!isSetting(*parameter)) {
                set_.leftOut << parameter->key;
            } else if (const auto value = valueOf(entry, parameter->quantity); !value) {
                problems_.emplace_back(entry.line, parameter->key + ": " + value.error().message);
            } else {
                set_.values[parameter->key] = *value;
                taken_.emplace_back(&entry, parameter);
            }
            if (parameter != nullptr && !lines.contains(parameter->key))
                lines[parameter->key] = entry.line;
        }
    }

    QString unknown(const QString& name) const {
        if (name.trimmed().isEmpty())
            return Msg::tr("A value has no key.");
        QStringList keys;
        for (const Parameter* each : NameIndex(*set_.layout).shownAs(name).mid(0, 10))
            keys << each->key;
        if (!keys.isEmpty())
            return Msg::tr("Several parameters are called \"%1\". Write one of these keys: %2.")
                .arg(name, keys.join(", "));
        if (findKey(description_.everyParameter(), name.toLower()) != nullptr)
            return Msg::tr("%1 does not exist in this set's mode.").arg(name);
        const auto found = set_.layout->lookUp(name.left(100));
        return found ? Msg::tr("Write %1 as %2.").arg(name, (*found)->addressText()) : found.error().message;
    }

    bool isPresent(const QString& key, const Values& values) const {
        return present_ != nullptr && (!values.contains(key) ||
                                       (present_->values.contains(key) && present_->values.at(key) == values.at(key)));
    }

    void checkValues() {
        Values all = set_.values;
        if (present_ != nullptr)
            for (const Parameter& each : set_.layout->parameters)
                if (present_->values.contains(each.key))
                    all.try_emplace(each.key, present_->values.at(each.key));
        // A value that is out of range has its own message, and should not put its neighbour in the wrong too.
        for (const auto& [entry, parameter] : taken_)
            if (!checkValue(*parameter, set_.values.at(parameter->key), {}))
                all.erase(parameter->key);
        for (const auto& [entry, parameter] : taken_) {
            const Result<> legal = checkValue(*parameter, set_.values.at(parameter->key), all);
            const bool staysAsItIs = isPresent(parameter->key, set_.values) &&
                                     (!all.contains(parameter->key) ||
                                      (isPresent(parameter->atLeast, all) && isPresent(parameter->atMost, all)));
            if (!legal && !entry->held && !staysAsItIs)
                problems_.emplace_back(entry->line, legal.error().message);
        }
    }

    Failure failure() {
        const std::size_t count = problems_.size();
        problems_.resize(std::min(count, toldProblemLimit));
        std::ranges::stable_sort(problems_, {}, &std::pair<int, QString>::first);
        QStringList lines;
        for (const auto& [line, text] : problems_)
            lines << Msg::tr("%1, line %2: %3").arg(file_.source, QString::number(line), text);
        if (count > problems_.size())
            lines << Msg::tr("Further errors: %1.").arg(count - problems_.size());
        return usageError(lines.join('\n'));
    }

    const SetFile& file_;
    const Description& description_;
    const ParameterSet* present_;
    ParameterSet set_;
    bool hasBadMode_ = false;
    std::vector<std::pair<int, QString>> problems_;
    std::vector<std::pair<const SetFile::Entry*, const Parameter*>> taken_;
};

} // namespace

Result<Raw> valueOf(const SetFile::Entry& entry, const Quantity& quantity) {
    if (!quantity.isNumber())
        return quantity.parseUnchecked(entry.text);
    if (entry.isRaw)
        return Quantity{.bits = quantity.bits, .isSigned = quantity.isSigned}.parseRaw(entry.text);
    if (entry.text.trimmed().isEmpty())
        return usageError(Msg::tr("The value is missing."));
    for (const Named& choice : quantity.choices)
        if (choice.name.compare(entry.text.trimmed(), Qt::CaseInsensitive) == 0)
            return choice.value;
    for (const Named& choice : parseNumber(entry.text) ? std::span<const Named>() : quantity.choices)
        if (germanDeviceText(choice.name).compare(entry.text.trimmed(), Qt::CaseInsensitive) == 0)
            return choice.value;
    VB_TRY(entry.number);
    const auto number = parseNumber(*entry.number);
    const bool takesUnit = number && number->unit.isEmpty() && !entry.unit.isEmpty() && entry.unit != "-" &&
                           entry.unit.compare(quantity.unit) != 0;
    return quantity.parseUnchecked(takesUnit ? *entry.number + ' ' + entry.unit : *entry.number);
}

Result<ParameterSet> interpretSet(const SetFile& file, const QString& family, const Description& description,
                                  const ParameterSet* present) {
    return Interpretation(file, description, present).run(family);
}

} // namespace vb
