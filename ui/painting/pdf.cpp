#include "ui/painting/pdf.h"

#include "core/formats/files.h"
#include "ui/painting/pdf_plot.h"
#include "ui/painting/pdf_style.h"

#include <QBuffer>
#include <QGuiApplication>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <functional>
#include <numeric>

namespace vb {
namespace pdf {
namespace {

constexpr double footerHeight = 260;
constexpr double plotHeight = 2100;
constexpr double blockGap = 110;
constexpr QColor goodInk(0x14, 0x6c, 0x2e);
constexpr QColor goodPaper(0xe9, 0xf6, 0xec);
constexpr QColor alertInk(0xb0, 0x1c, 0x14);
constexpr QColor alertPaper(0xfd, 0xec, 0xea);
constexpr QColor headerPaper(0xe2, 0xe6, 0xeb);
constexpr QColor sectionPaper(0xf2, 0xf4, 0xf6);

/// A slice of the page's width that is never split. It draws itself with its top at y = 0.
struct Strip {
    double height = 0;
    std::function<void(QPainter&)> draw;
    bool staysWithNext = false;
    /// The table's header, for when this strip opens a page.
    std::shared_ptr<const Strip> header;
};

struct Cell {
    QString text;
    double width = 0;
    QFont font;
    QColor colour = ink;
};

struct RowStyle {
    QColor paper;
    double padding = 0;
    double indent = 0;
    bool ruled = false;
    bool staysWithNext = false;
};

QStringList wrapped(QString text, const QFont& font, double width) {
    text.replace("\r\n", "\n").replace('\t', ' ');
    for (QChar& letter : text)
        if (letter.category() == QChar::Other_Control)
            letter = letter == '\n' ? QChar::LineSeparator : QChar::ReplacementCharacter;
    QTextLayout layout(text, font);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << text.mid(line.textStart(), line.textLength()).remove(QChar::LineSeparator);
    }
    layout.endLayout();
    return lines;
}

/// The arrow to the next box is within `area`.
void drawChainBox(QPainter& painter, const QRectF& area, const Document::Chain::Box& box, bool hasNext) {
    constexpr double arrow = 130;
    constexpr double margin = 40;
    constexpr double picture = 220;
    const QRectF frame = area.adjusted(0, 0, -arrow, 0);
    const QColor colour = box.isBypassed ? faintInk : ink;
    painter.save();
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(colour, 6, box.isBypassed ? Qt::DashLine : Qt::SolidLine));
    painter.drawRoundedRect(frame, 30, 30);
    painter.setPen(QPen(colour, 8));
    QPolygonF curve;
    for (const QPointF& each : box.curve)
        curve << QPointF(frame.right() - margin - 1.5 * picture * (1 - each.x()),
                         frame.top() + margin + picture * (1 - each.y()));
    painter.drawPolyline(curve);
    const auto write = [&](const QString& text, const QFont& font, double y, double width) {
        painter.setFont(font);
        painter.drawText(QPointF(frame.left() + margin, y),
                         painter.fontMetrics().elidedText(text, Qt::ElideMiddle, qRound(width)));
    };
    write(box.title, fontOf(80, true), frame.top() + 170,
          frame.width() - 3 * margin - (curve.isEmpty() ? 0 : 1.5 * picture));
    for (double y = frame.top() + picture + 2 * margin; const QString& line : box.lines)
        write(line, fontOf(68), y += 92, frame.width() - 2 * margin);
    if (const QPointF tip(area.right() - 10, area.center().y()); hasNext) {
        painter.setPen(QPen(ink, 8));
        painter.drawLine(QPointF(frame.right(), tip.y()), tip);
        painter.drawPolyline(QPolygonF({tip + QPointF(-45, -30), tip, tip + QPointF(-45, 30)}));
    }
    painter.restore();
}

/// Turns blocks into strips.
class Typesetter {
public:
    explicit Typesetter(double width) : width_(width) {}

    void title(const QString& text, const QImage& logo) {
        if (!logo.isNull()) {
            const QSizeF size = QSizeF(logo.size()).scaled(width_ / 3, 520, Qt::KeepAspectRatio);
            strips.push_back({size.height(), [logo, area = QRectF({width_ - size.width(), 0}, size)](
                                                 QPainter& painter) { painter.drawImage(area, logo); }});
        }
        addRow({{text, width_, fontOf(170, true)}}, {});
        addGap(blockGap);
    }
    void operator()(const Document::Heading& heading) {
        addGap(70);
        addRow({{heading.text, width_, fontOf(115, true)}}, {.padding = 40, .staysWithNext = true});
    }
    void operator()(const Document::Paragraph& paragraph) {
        addRow({{paragraph.text, width_, fontOf(85)}}, {});
        addGap(blockGap);
    }
    void operator()(const Document::Facts& facts) {
        for (const auto& [label, value] : facts.lines)
            addRow({{label, width_ * 0.28, fontOf(85), faintInk}, {value, width_ * 0.72, fontOf(85)}}, {.padding = 10});
        addGap(blockGap);
    }
    void operator()(const Document::Verdict& verdict) {
        RowStyle style{verdict.good ? goodPaper : alertPaper, 50, 120, false, !verdict.reason.isEmpty()};
        addRow({{verdict.text, width_, fontOf(240, true), verdict.good ? goodInk : alertInk}}, style);
        style.staysWithNext = false;
        if (!verdict.reason.isEmpty())
            addRow({{verdict.reason, width_, fontOf(95)}}, style);
        addGap(blockGap);
    }
    void operator()(const Document::Plot& plot) {
        strips.push_back({plotHeight, [&plot, area = QRectF(0, 0, width_, plotHeight)](QPainter& painter) {
                              drawPlot(painter, area, plot);
                          }});
        addGap(blockGap);
    }
    void operator()(const Document::Chain& chain) {
        constexpr std::size_t perRow = 3;
        constexpr double height = 720;
        const double pitch = width_ / perRow;
        for (std::size_t first = 0; first < chain.boxes.size(); first += perRow)
            strips.push_back({height + blockGap, [&chain, first, pitch](QPainter& painter) {
                                  for (std::size_t i = first; i < std::min(first + perRow, chain.boxes.size()); ++i)
                                      drawChainBox(painter,
                                                   QRectF(static_cast<double>(i - first) * pitch, 0, pitch, height),
                                                   chain.boxes[i], i + 1 < chain.boxes.size());
                              }});
    }

    void operator()(const Document::Table& table) {
        using Look = Document::Table::Look;
        const std::vector<double> widths = columnWidths(table);
        const auto cellsOf = [&](const QStringList& texts, bool bold, QColor colour) {
            std::vector<Cell> cells(widths.size());
            for (std::size_t column = 0; column < cells.size(); ++column)
                cells[column] = {texts.value(static_cast<qsizetype>(column)), widths[column], fontOf(80, bold), colour};
            return cells;
        };
        std::shared_ptr<const Strip> header;
        if (!table.header.isEmpty()) {
            addRow(cellsOf(table.header, true, ink), {headerPaper, 28, 40, false, true});
            header = std::make_shared<Strip>(strips.back());
        }
        const std::size_t first = strips.size();
        for (const auto& row : table.rows) {
            if (row.look == Look::Section)
                addRow({{row.cells.value(0), width_, fontOf(80, true)}}, {sectionPaper, 22, 40, true, true});
            else if (row.look == Look::Alert)
                addRow(cellsOf(row.cells, true, alertInk), {alertPaper, 18, 40, true});
            else
                addRow(cellsOf(row.cells, false, ink), {{}, 18, 40, true});
        }
        for (std::size_t index = first; index < strips.size(); ++index)
            strips[index].header = header;
        addGap(blockGap);
    }

    std::vector<Strip> strips;

private:
    /// Equal, unless the table gives a share for each.
    std::vector<double> columnWidths(const Document::Table& table) const {
        qsizetype count = std::max<qsizetype>(1, table.header.size());
        for (const auto& row : table.rows)
            count = std::max(count, row.cells.size());
        std::vector<double> widths = table.widths;
        if (std::ssize(widths) < count || std::ranges::any_of(widths, [](double share) { return !(share > 0); }))
            widths.assign(static_cast<std::size_t>(count), 1);
        const double sum = std::accumulate(widths.begin(), widths.end(), 0.0);
        for (double& width : widths)
            width *= width_ / sum;
        return widths;
    }

    void addGap(double height) { strips.push_back({height}); }

    /// A long row becomes several strips, so that it can run over pages.
    void addRow(const std::vector<Cell>& cells, const RowStyle& style) {
        constexpr qsizetype linesPerStrip = 8;
        const double spacing = cells.front().font.pixelSize() * 1.3;
        std::vector<QStringList> texts;
        qsizetype count = 1;
        for (const Cell& cell : cells) {
            texts.push_back(wrapped(cell.text, cell.font, cell.width - std::max(2 * style.indent, 40.0)));
            count = std::max(count, texts.back().size());
        }
        for (qsizetype from = 0; from < count; from += linesPerStrip) {
            const bool isLast = from + linesPerStrip >= count;
            const double top = from == 0 ? style.padding : 0;
            const double height = top + static_cast<double>(std::min(linesPerStrip, count - from)) * spacing +
                                  (isLast ? style.padding : 0);
            const auto draw = [=, width = width_](QPainter& painter) {
                if (style.paper.isValid())
                    painter.fillRect(QRectF(0, 0, width, height + 2), style.paper);
                if (style.ruled && isLast)
                    painter.fillRect(QRectF(0, height - 4, width, 4), rule);
                double x = style.indent;
                for (std::size_t column = 0; column < cells.size(); x += cells[column++].width) {
                    painter.setFont(cells[column].font);
                    painter.setPen(cells[column].colour);
                    for (double y = top - spacing * 0.24; const QString& line : texts[column].mid(from, linesPerStrip))
                        painter.drawText(QPointF(x, y += spacing), line);
                }
            };
            strips.push_back({height, draw, style.staysWithNext && isLast});
        }
    }

    double width_;
};

using Page = std::vector<const Strip*>;

std::vector<Page> paginate(const std::vector<Strip>& strips, double height) {
    std::vector<Page> pages(1);
    double used = 0;
    for (auto strip = strips.begin(); strip != strips.end(); ++strip) {
        double needed = strip->height;
        for (auto next = strip; next->staysWithNext && next + 1 != strips.end() && needed < height / 2;)
            needed += (++next)->height;
        if (strip->draw && used > 0 && used + needed > height) {
            pages.emplace_back();
            used = strip->header ? strip->header->height : 0;
            if (strip->header)
                pages.back().push_back(strip->header.get());
        }
        pages.back().push_back(&*strip);
        used += strip->height;
    }
    return pages;
}

void drawFooter(QPainter& painter, const QSizeF& paper, const QString& text, const QString& number) {
    const QRectF box(0, paper.height() - 130, paper.width(), 130);
    painter.fillRect(QRectF(0, box.top() - 30, box.width(), 4), rule);
    painter.setFont(fontOf(70));
    painter.setPen(faintInk);
    const QString line = wrapped(text.simplified(), painter.font(), 1e6).value(0);
    painter.drawText(box, Qt::AlignLeft,
                     painter.fontMetrics().elidedText(line, Qt::ElideMiddle, qRound(box.width() * 0.8)));
    painter.drawText(box, Qt::AlignRight, number);
}

} // namespace
} // namespace pdf

Result<> writePdf(const Document& document, const QString& path) {
    if (qobject_cast<QGuiApplication*>(QCoreApplication::instance()) == nullptr)
        return usageError(Msg::tr("Cannot write %1: the name of a report must end in \".pdf\".").arg(path));
    const QImage logo = QImage::fromData(document.logo);
    if (logo.isNull() && !document.logo.isEmpty())
        return usageError(Msg::tr("The logo is no picture that can be read. Use a PNG or JPEG file."));

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(document.title);
    writer.setCreator("Valvebench " VALVEBENCH_VERSION);
    writer.setResolution(pdf::resolution);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {20, 16, 15, 12}, QPageLayout::Millimeter});
    const QSizeF paper(writer.width(), writer.height());

    pdf::Typesetter typesetter(paper.width());
    typesetter.title(document.title, logo);
    for (const Document::Block& block : document.blocks)
        std::visit(typesetter, block);
    const auto pages = pdf::paginate(typesetter.strips, paper.height() - pdf::footerHeight);

    QPainter painter;
    if (!painter.begin(&writer))
        return usageError(Msg::tr("Cannot write %1.").arg(path));
    for (std::size_t index = 0; index < pages.size(); ++index) {
        if (index > 0)
            writer.newPage();
        for (const pdf::Strip* strip : pages[index]) {
            if (strip->draw)
                strip->draw(painter);
            painter.translate(0, strip->height);
        }
        painter.resetTransform();
        pdf::drawFooter(painter, paper, document.footer, Msg::tr("Page %1 of %2").arg(index + 1).arg(pages.size()));
    }
    painter.end();
    return writeFile(path, buffer.data());
}

} // namespace vb
