#pragma once

#include "core/model/quantity.h"

#include <cmath>
#include <limits>
#include <span>

/// What the scope's sources, stores and files have in common.
namespace vb::scope {

/// A sample in four bytes. The codes of a number sort as the numbers do; the code of a word is its bits.
using Code = std::int32_t;
/// No value. It never stands in a word.
constexpr Code missing = std::numeric_limits<Code>::min();

/// A closed range of times or values. It starts empty.
struct Range {
    double from = HUGE_VAL;
    double to = -HUGE_VAL;

    static constexpr Range all() { return {-HUGE_VAL, HUGE_VAL}; }
    bool operator==(const Range&) const = default;
    bool isEmpty() const { return from > to; }
    double length() const { return to - from; }
    bool contains(double value) const { return from <= value && value <= to; }
    bool overlaps(Range other) const { return other.from <= to && from <= other.to; }
    Range shifted(double by) const { return {from + by, to + by}; }
    Range within(Range other) const { return {std::max(from, other.from), std::min(to, other.to)}; }
    void include(double value) { include(Range{value, value}); }
    void include(Range other) {
        from = other.from < from ? other.from : from;
        to = other.to > to ? other.to : to;
    }
};

struct Channel {
    enum class Coding : std::uint8_t { Signed, Unsigned, Float, Word };

    QString key;
    QString name;
    QString unit;
    Coding coding = Coding::Signed;
    double scale = 1;
    double offset = 0;
    int decimals = 0;
    /// It keeps its value until the next sample, as a set value does.
    bool holds = false;
    /// Those of a word that are worth showing.
    std::vector<Named> bits;

    static Channel of(const QString& key, const QString& name, const Quantity& quantity, bool isWord = false);

    bool operator==(const Channel&) const = default;
    bool isWord() const { return coding == Coding::Word; }
    /// From and to engineering units; NaN is `missing`.
    Code encode(double value) const;
    double decode(Code code) const;
    /// One bit of a word as 0 or 1; the whole value if `bit` is negative.
    double decode(Code code, int bit) const { return bit < 0 ? decode(code) : code >> bit & 1; }
};

/// Channels that are sampled together: a device's process data in one mode, or one polled parameter.
struct Stream {
    /// The device, for people.
    QString source;
    /// The device, for the command line and for column names: "dsv7", or with its name in a machine "Clamp@dsv7".
    QString tag;
    QString link;
    bool polled = false;
    std::vector<Channel> channels;

    bool operator==(const Stream&) const = default;
    /// The name, or without one the rest of the tag.
    QString shortName() const { return tag.section('@', 0, 0); }
    QString placeTag() const { return tag.section('@', -1); }
};

struct Rows {
    /// Seconds, never decreasing.
    std::vector<double> times;
    /// Row after row.
    std::vector<Code> codes;
    /// Whether samples were lost before the row.
    std::vector<std::uint8_t> gapBefore;

    std::size_t size() const { return times.size(); }
    std::size_t bytes() const {
        return times.capacity() * sizeof(double) + codes.capacity() * sizeof(Code) + gapBefore.capacity();
    }
    /// The row's codes must follow.
    void begin(double time, bool gap = false) {
        times.push_back(time);
        gapBefore.push_back(gap ? 1 : 0);
    }
};

struct Marker {
    enum class Kind : std::uint8_t { Write, State, Fault, Trigger };

    double time = 0;
    Kind kind = Kind::State;
    /// As Stream::source.
    QString source;
    QString text;

    bool operator==(const Marker&) const = default;
};

/// The names of Marker::Kind in files and JSON.
QStringList markerKindNames();

/// A channel, or one bit of it.
struct ChannelRef {
    int stream = 0;
    std::size_t column = 0;
    int bit = -1;

    auto operator<=>(const ChannelRef&) const = default;
};

/// Whatever takes samples: the memory, a file, a filter before either.
class Sink {
public:
    virtual ~Sink() = default;

    /// Comes once for each stream, before its rows.
    virtual void declare(int id, const Stream& stream) = 0;
    virtual void append(int id, const Rows& rows) = 0;
    /// As append(), from a source that still has the values before their coding, which rounds the widest of them.
    virtual void appendExactly(int id, const Rows& rows, std::span<const double> /*values*/) { append(id, rows); }
    virtual void mark(const Marker& marker) = 0;
};

} // namespace vb::scope
