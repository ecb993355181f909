#include "ui/painting/scope/picture.h"

#include "core/formats/files.h"
#include "ui/painting/scope/plot.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

namespace vb::scope {
namespace {

/// A4 across, less its margins, at 96 pixels an inch.
constexpr QSize sheetSize(1040, 710);
constexpr double sheetLine = 18;
constexpr std::size_t mostTableRows = 16;

QString headingOf(const Recording& recording, const Scene& scene) {
    QStringList parts;
    for (const ChannelRef& ref : scene.traces.channels)
        parts << recording.store().track(ref)->stream().source;
    parts.removeDuplicates();
    return parts.join(", ");
}

void paintSheet(QPainter& painter, const Recording& recording, const Scene& scene, const Readout& readout) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(12);
    painter.setFont(font);
    painter.setPen(scene.ink);
    const auto write = [&](const QRectF& place, Qt::Alignment side, const QString& text) {
        painter.drawText(place, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(place.width())));
    };
    const QRectF sheet = QRectF(QPointF(), sheetSize).adjusted(10, 6, -10, -6);
    const std::size_t rows = std::min(readout.rows.size(), mostTableRows);
    double y = sheet.bottom() - sheetLine * static_cast<double>(rows + 2);
    paintScene(painter, QRectF(sheet.topLeft() + QPointF(0, sheetLine + 4), QPointF(sheet.right(), y - 6)), scene);

    const QDateTime zero = recording.survey().started.addMSecs(std::llround(scene.traces.origin * 1000));
    write({sheet.topLeft(), QSizeF(sheet.width() * 0.7, sheetLine)}, Qt::AlignLeft, headingOf(recording, scene));
    if (zero.isValid())
        write({sheet.topLeft(), QSizeF(sheet.width(), sheetLine)}, Qt::AlignRight,
              Msg::tr("0 s is %1").arg(zero.toLocalTime().toString("yyyy-MM-dd HH:mm:ss t")));
    write({sheet.left(), y, sheet.width(), sheetLine}, Qt::AlignLeft, readout.summary);
    constexpr double cellWidth = 88;
    for (std::size_t row = 0; row <= rows; ++row) {
        const QStringList& cells = row == 0 ? readout.header : readout.rows[row - 1];
        y += sheetLine;
        painter.fillRect(QRectF(sheet.left(), y, sheet.width(), sheetLine), QColor(0, 0, 0, row % 2 == 0 ? 14 : 0));
        const double left = sheet.right() - 4 - cellWidth * static_cast<double>(cells.size() - 1);
        write({sheet.left() + 4, y, left - sheet.left() - 4, sheetLine}, Qt::AlignLeft, cells.front());
        for (qsizetype i = 1; i < cells.size(); ++i)
            write({left + cellWidth * static_cast<double>(i - 1), y, cellWidth, sheetLine}, Qt::AlignRight, cells[i]);
    }
}

} // namespace

Result<> exportPicture(const Recording& recording, Scene scene, const QString& path, const Task& task) {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr)
        return usageError(Msg::tr("Cannot write %1: this program was started without fonts.").arg(path));
    scene.paper = Qt::white;
    scene.ink = Qt::black;
    scene.showsValues = false;
    scene.message.clear();
    const auto loaded = loadScene(recording, scene, task);
    VB_TRY(loaded);
    const auto readout = readoutOf(recording, scene, task);
    VB_TRY(readout);

    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    if (path.endsWith(".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&bytes);
        pdf.setResolution(96);
        pdf.setPageLayout(
            {QPageSize(QPageSize::A4), QPageLayout::Landscape, {10, 10, 10, 10}, QPageLayout::Millimeter});
        pdf.setTitle(headingOf(recording, scene));
        pdf.setCreator("Valvebench " VALVEBENCH_VERSION);
        QPainter painter(&pdf);
        paintSheet(painter, recording, *loaded, *readout);
    } else {
        QImage image(sheetSize * 2, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        image.fill(scene.paper);
        QPainter painter(&image);
        paintSheet(painter, recording, *loaded, *readout);
        painter.end();
        image.save(&bytes, "PNG");
    }
    return writeFile(path, bytes.data());
}

} // namespace vb::scope
