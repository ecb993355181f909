#include "ui/production/verdict_sign.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace vb::ui {

void enlarge(QWidget& widget, double scale) {
    QFont font;
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    widget.setFont(font);
}

VerdictSign::VerdictSign(double scale) : word_(plainLabel()), unit_(plainLabel()), detail_(plainLabel({}, true)) {
    setObjectName("sign");
    word_->setObjectName("verdict");
    unit_->setObjectName("verdict_unit");
    detail_->setObjectName("verdict_reason");
    enlarge(*word_, scale);
    enlarge(*unit_, std::max(scale / 4, 1.1));
    enlarge(*detail_, std::max(scale / 5, 1.0));
    auto* column = new QVBoxLayout(this);
    column->setSpacing(2);
    column->addStretch();
    for (QLabel* each : {word_, unit_, detail_}) {
        each->setAlignment(Qt::AlignCenter);
        // No text may widen one fixture at the cost of the others.
        each->setMinimumWidth(1);
        column->addWidget(each);
    }
    column->addStretch();
}

void VerdictSign::display(State state, const QString& unit, const QString& detail) {
    constexpr qsizetype longestDetail = 300;
    struct Look {
        QString word;
        const char* background;
        const char* text;
    };
    const std::array<Look, 7> looks{{{tr("READY"), "#59616E", "white"},
                                     {tr("TESTING"), "#1D63B0", "white"},
                                     {tr("YOUR TURN"), "#6B3FA0", "white"},
                                     {tr("PASS"), "#1A7F37", "white"},
                                     {tr("FAIL"), "#C62828", "white"},
                                     {tr("ABORTED"), "#F0B040", "black"},
                                     {tr("NOT STARTED"), "#F0B040", "black"}}};
    const Look& look = looks.at(static_cast<std::size_t>(state));
    if (std::exchange(state_, state) != state)
        setStyleSheet(QString("#sign { background: %1; border-radius: 6px } QLabel { color: %2 }")
                          .arg(look.background, look.text));
    word_->setText(look.word);
    unit_->setText(unit);
    unit_->setVisible(!unit.isEmpty());
    detail_->setText(detail.size() > longestDetail ? detail.left(longestDetail) + "…" : detail);
    detail_->setVisible(!detail.isEmpty());
    setToolTip(plainToolTip(detail));
    setAccessibleName(QStringList{look.word, unit, detail}.join(' '));
}

} // namespace vb::ui

#include "moc_verdict_sign.cpp"
