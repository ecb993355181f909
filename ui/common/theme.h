#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>

/// Colours and icons that read well on both a light and a dark palette.
namespace vb::ui {

enum class Tone : std::uint8_t { Neutral, Info, Good, Warning, Danger };

/// Before the first widget is made.
void useStyle();
bool isDark();
void setDark(bool dark);

QColor colourOf(Tone tone);
/// A background on which ordinary text stays legible.
QColor tintOf(Tone tone);
QColor traceColour(std::size_t index);

/// In pixels: between related things, and around a page or a group.
constexpr int closeSpacing = 4;
constexpr int pageSpacing = 8;

enum class Type : std::uint8_t { Plain, Strong, Large, Huge };
QFont fontOf(Type type);

/// A Bootstrap icon; without a tone, in the palette's text colour.
QIcon icon(const QString& name, Tone tone = Tone::Neutral);
QIcon icon(const QString& name, const QColor& colour);

} // namespace vb::ui
