#pragma once

#include "core/buses/profibus/protocol/services.h"
#include "core/model/layout.h"

namespace vb {

/// One start-up parameter (ExtUserPrmData).
struct GsdParameter {
    QString name;
    /// Its `bits` are those of the whole field; a bit area has limits within that.
    Quantity quantity;
    Raw defaultValue = 0;
    /// First and last bit, for a part of a byte.
    std::optional<std::pair<int, int>> bitArea;
};

/// The start-up bytes of the device itself or of one module.
struct GsdParameterBlock {
    /// Constant bytes or a parameter's number. They are applied in this order, the later winning.
    struct Item {
        std::size_t offset = 0;
        Bytes constant;
        std::optional<int> parameter;
    };

    std::size_t declaredSize = 0;
    std::vector<Item> items;
};

struct GsdModule {
    QString name;
    Bytes config;
    std::optional<int> reference;
    bool preset = false;
    GsdParameterBlock parameters;
};

struct GsdSlot {
    QString name;
    int defaultModule = 0;
    /// It takes no other module.
    bool fixed = false;
};

/// Text for a value of some bits of the device-related diagnosis.
struct GsdDiagnosisText {
    int firstBit = 0;
    int lastBit = 0;
    int value = 1;
    QString text;
    /// The DP-V1 status or alarm type that it is for.
    std::optional<int> type;
};

/// A PROFIBUS device description.
struct Gsd {
    QString vendor;
    QString model;
    std::uint16_t ident = 0;
    bool modular = false;
    int maxModules = 1;
    Duration minInterval{};
    std::vector<GsdModule> modules;
    std::vector<GsdSlot> slots;
    GsdParameterBlock parameters;
    std::map<int, GsdParameter> parameterTypes;
    std::vector<GsdDiagnosisText> diagnosisTexts;
    std::map<int, QString> channelTexts;
};

constexpr qint64 gsdSizeLimit = 8 << 20;

/// `name` is for error messages.
Result<Gsd> parseGsd(const QString& text, const QString& name);
Result<Gsd> readGsd(const QString& path);

} // namespace vb
