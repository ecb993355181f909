#include "ui/common/theme.h"

#include "ui/painting/scope/scene.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>

#include <array>

namespace vb::ui {
namespace {

/// Paints at the size and in the palette of the moment, so icons follow the scale factor and the theme.
class TintedIcon final : public QIconEngine {
public:
    TintedIcon(const QString& name, std::function<QColor()> colour)
        : shape_(std::make_shared<QSvgRenderer>(":/icons/" + name + ".svg")), colour_(std::move(colour)) {}

    QIconEngine* clone() const override { return new TintedIcon(*this); }
    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        shape_->render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(image.rect(), mode == QIcon::Disabled
                                           ? QApplication::palette().color(QPalette::Disabled, QPalette::Text)
                                           : colour_());
        return image;
    }

private:
    std::shared_ptr<QSvgRenderer> shape_;
    std::function<QColor()> colour_;
};

/// Fusion, without its own icons on dialog buttons, and with tick boxes that show on a dark ground.
class Style final : public QProxyStyle {
public:
    Style() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, data);
    }
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDark())
            return;
        painter->save();
        painter->setPen(option->state.testFlag(State_HasFocus) ? colourOf(Tone::Info)
                                                               : option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

} // namespace

void useStyle() {
    QApplication::setStyle(new Style);
}

bool isDark() {
    return QApplication::palette().color(QPalette::Window).lightness() < 128;
}

void setDark(bool dark) {
    QPalette palette(dark ? QColor(0x35, 0x38, 0x3C) : QColor(0xEF, 0xF0, 0xF2));
    palette.setColor(QPalette::Base, dark ? QColor(0x23, 0x25, 0x28) : Qt::white);
    palette.setColor(QPalette::AlternateBase, dark ? QColor(0x2A, 0x2D, 0x30) : QColor(0xF6, 0xF7, 0xF9));
    palette.setColor(QPalette::Highlight, dark ? QColor(0x2C, 0x50, 0x7A) : QColor(0xB9, 0xD5, 0xF5));
    // A pale selection leaves the colours of badges and marks visible.
    palette.setColor(QPalette::HighlightedText, dark ? Qt::white : Qt::black);
    palette.setColor(QPalette::PlaceholderText, dark ? QColor(0xA0, 0xA6, 0xB0) : QColor(0x62, 0x68, 0x72));
    palette.setColor(QPalette::Disabled, QPalette::Base, palette.color(QPalette::Window));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, palette.color(QPalette::Mid));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::PlaceholderText})
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x85, 0x88, 0x8C) : QColor(0x96, 0x99, 0x9E));
    QApplication::setPalette(palette);
}

QColor colourOf(Tone tone) {
    constexpr std::array<QRgb, 5> onLight{0x6B7280, 0x1D63B0, 0x1A7F37, 0xA86400, 0xC62828};
    constexpr std::array<QRgb, 5> onDark{0xA0A6B0, 0x6CB2FF, 0x4CC46A, 0xF0B040, 0xFF7068};
    return (isDark() ? onDark : onLight).at(static_cast<std::size_t>(tone));
}

QColor tintOf(Tone tone) {
    QColor tint = colourOf(tone);
    tint.setAlpha(isDark() ? 60 : 36);
    return tint;
}

QFont fontOf(Type type) {
    constexpr std::array scales{1.0, 1.0, 1.7, 3.6};
    QFont font = QApplication::font();
    font.setBold(type != Type::Plain);
    font.setPointSizeF(QFontInfo(font).pointSizeF() * scales.at(static_cast<std::size_t>(type)));
    return font;
}

QColor traceColour(std::size_t index) {
    return scope::channelColour(index);
}

QIcon icon(const QString& name, Tone tone) {
    return QIcon(new TintedIcon(name, [tone] {
        return tone == Tone::Neutral ? QApplication::palette().color(QPalette::WindowText) : colourOf(tone);
    }));
}

QIcon icon(const QString& name, const QColor& colour) {
    return QIcon(new TintedIcon(name, [colour] { return colour; }));
}

} // namespace vb::ui
