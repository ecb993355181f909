#pragma once

#include "core/base/bytes.h"
#include "core/base/instant.h"
#include "core/model/quantity.h"

#include <QStringList>

/// What a description says beside its parameters. The fields are explained in docs/descriptions.md.
namespace vb {

/// One value in the process data.
struct Signal {
    enum class Kind : std::uint8_t { Status, Input, Control, Setpoint, Option };

    QString key;
    QString name;
    Kind kind = Kind::Input;
    std::size_t byte = 0;
    Quantity quantity;
    /// Sent until control is first taken.
    Raw idle = 0;
    /// Sent from then on, unless something else is commanded.
    Raw rest = 0;
    /// The input that a set value copies while the device is not running.
    QString follows;
    /// The action that makes the device act on a new set value.
    QString commit;
    /// For a value that does not start with its byte: how many higher bits come before it.
    int skippedBits = 0;
    /// The bytes of its image, where unused ones may follow the last signal.
    std::size_t imageSize = 0;
    /// Only the simulated device fills it. On a real link it has no meaning.
    bool benchOnly = false;
    /// For an option: the value that it takes when a set value is given without it.
    std::optional<Raw> implied;
    /// Low byte first is only for a value of whole bytes.
    ByteOrder order = ByteOrder::Big;
    /// On a bus whose process data are objects of the device: that object. `byte` is then only its place with us.
    std::vector<int> address;

    bool operator==(const Signal&) const = default;
    bool isOutput() const { return kind != Kind::Status && kind != Kind::Input; }
    bool isWord() const { return kind == Kind::Status || kind == Kind::Control; }
    /// Whether what it carries while nobody commands it would be misread: a zero that is no position or pressure.
    bool isFiller() const {
        return kind == Kind::Setpoint && (!follows.isEmpty() || quantity.toEngineering(rest) != 0);
    }
    /// The bits of the image up to its last.
    int endBit() const { return static_cast<int>(byte) * 8 + skippedBits + quantity.bits; }
    std::size_t byteCount() const { return static_cast<std::size_t>(quantity.bits + 7) / 8; }
    /// 0 if the image is too short.
    Raw read(ByteView image) const {
        const int offset = static_cast<int>(image.size()) * 8 - endBit();
        if (offset < 0)
            return 0;
        if (order == ByteOrder::Little)
            return extend(load(image.subspan(byte, byteCount()), order), quantity.bits, quantity.isSigned);
        return loadBits(image, offset, quantity.bits, quantity.isSigned);
    }
    void write(ByteSpan image, Raw value) const {
        const int offset = static_cast<int>(image.size()) * 8 - endBit();
        if (offset < 0)
            return;
        if (order == ByteOrder::Little)
            store(image.subspan(byte, byteCount()), value, order);
        else
            storeBits(image, offset, quantity.bits, value);
    }
};

struct State {
    enum class Kind : std::uint8_t { Off, Holding, Running, Fault };

    QString key;
    QString name;
    QString help;
    Kind kind = Kind::Off;
    Raw mask = 0;
    Raw value = 0;
    double x = 0;
    double y = 0;
    /// A fault state in which the outputs may be on.
    bool driven = false;

    bool isEnergised() const { return kind == Kind::Holding || kind == Kind::Running; }
};

struct Transition {
    QString from;
    QString to;
    QString name;
    /// With neither of these, the device makes the transition by itself.
    std::optional<Raw> control;
    QString action;
    /// On the way further, the next transition's word makes this one too.
    bool skippable = false;
};

struct ActionStep {
    enum class Kind : std::uint8_t { Write, Output, Arguments, Await, Hold, Adapter };

    Kind kind = Kind::Write;
    QString key;
    std::optional<Raw> value;
    Raw set = 0;
    Raw clear = 0;
    Raw toggle = 0;
    Raw mask = 0;
    /// Await: the masked bits are set exactly when these bits of the control word are.
    Raw mirrors = 0;
    Raw failMask = 0;
    Duration timeout = 2s;
    QString failure;
};

struct Action {
    QString key;
    QString name;
    QString help;
    QString confirm;
    /// Actions of one group share a menu.
    QString group;
    /// Its argument is the number of a row in the device's table of motions.
    bool runsRow = false;
    bool moves = false;
    bool rereads = false;
    /// The state to reach first.
    QString state;
    /// The states in which it may be run; empty for all.
    QStringList onlyIn;
    /// Keys of the outputs that the caller supplies.
    QStringList arguments;
    std::vector<ActionStep> steps;
    /// Run even after a failure.
    std::vector<ActionStep> finally;

    bool isOfferedIn(const State* present) const {
        return onlyIn.isEmpty() || (present != nullptr && onlyIn.contains(present->key));
    }
    bool isHeld() const {
        return std::ranges::any_of(steps, [](const ActionStep& step) { return step.kind == ActionStep::Kind::Hold; });
    }
};

struct Fault {
    Raw code = 0;
    QString label;
    QString text;
    QString remedy;
};

struct Notice {
    /// Shown on the Overview; told on every connection as well; shown before control is taken; forbids taking control.
    enum class Kind : std::uint8_t { Info, Warning, Control, Blocks };

    Kind kind = Kind::Info;
    QString text;
};

} // namespace vb
