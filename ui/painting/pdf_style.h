#pragma once

#include <QColor>
#include <QFont>

/// Lengths are in tenths of a point.
namespace vb::pdf {

constexpr int resolution = 720;
constexpr QColor ink(0x1a, 0x1a, 0x1a);
constexpr QColor faintInk(0x5a, 0x5f, 0x66);
constexpr QColor rule(0xd0, 0xd4, 0xd9);

inline QFont fontOf(int size, bool bold = false) {
    QFont font;
    font.setFamilies({"DejaVu Sans", "Segoe UI", "Arial"});
    font.setPixelSize(size);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    // Ligatures would hide words from a search of the file.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

} // namespace vb::pdf
