#pragma once

#include <QPointF>
#include <QStringList>

#include <variant>
#include <vector>

namespace vb {

/// What a printed report says, apart from how it looks. Every text is plain text.
struct Document {
    struct Heading {
        QString text;
    };
    struct Paragraph {
        QString text;
    };
    /// Labels with their values.
    struct Facts {
        std::vector<std::pair<QString, QString>> lines;
    };
    struct Table {
        enum class Look : std::uint8_t { Plain, Section, Alert };
        struct Row {
            /// A section has one cell, across all columns.
            QStringList cells;
            Look look = Look::Plain;
        };
        QStringList header;
        /// Shares of the width, one per column.
        std::vector<double> widths;
        std::vector<Row> rows;
    };
    struct Plot {
        struct Line {
            QString name;
            std::vector<QPointF> points;
        };
        QString title;
        QString xLabel;
        QString yLabel;
        std::vector<Line> lines;
    };
    /// Boxes that a signal passes one after the other.
    struct Chain {
        struct Box {
            QString title;
            QStringList lines;
            bool isBypassed = false;
            /// Its transfer curve, within a square from 0 to 1.
            std::vector<QPointF> curve;
        };
        std::vector<Box> boxes;
    };
    /// Large, in a box.
    struct Verdict {
        QString text;
        QString reason;
        bool good = false;
    };
    using Block = std::variant<Heading, Paragraph, Facts, Table, Plot, Verdict, Chain>;

    QString title;
    /// On every page, beside its number.
    QString footer;
    std::vector<Block> blocks;
    /// A picture file's bytes, for the head of the first page.
    QByteArray logo;
};

} // namespace vb
