#include "ui/parameters/value_cell.h"

#include "core/model/language.h"
#include "core/procedures/writing.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>

namespace vb::ui {
namespace {

QString cellText(const DeviceSession& session, const Parameter& parameter, const ParameterValues::Entry& entry) {
    if (const auto value = entry.shown())
        return shownValue(parameter.quantity, *value);
    if (entry.isAbsent())
        return session.isOffline() ? ValueDelegate::tr("not in this set") : ValueDelegate::tr("not on this device");
    return parameter.readable ? ValueDelegate::tr("not read") : ValueDelegate::tr("write only");
}

/// Why an edit of this value, or of one that bounds it, could not be written.
QString brokenBound(DeviceSession& session, const Parameter& parameter, const ParameterValues::Entry& entry) {
    Values bounds;
    bool isEdited = entry.edited.has_value();
    for (const QString& key : {parameter.atLeast, parameter.atMost}) {
        const ParameterValues::Entry other = key.isEmpty() ? ParameterValues::Entry() : session.values().entry(key);
        isEdited = isEdited || other.edited;
        if (const auto value = other.shown())
            bounds[key] = *value;
    }
    const auto value = entry.shown();
    const Result<> legal = isEdited && value ? checkBounds(parameter, *value, bounds) : Result<>();
    return legal ? QString() : shownNumbers(legal.error().message);
}

QString cellStatus(DeviceSession& session, const Parameter& parameter, const ParameterValues::Entry& entry) {
    if (QString broken = brokenBound(session, parameter, entry); !broken.isEmpty())
        return broken;
    if (entry.edited && session.isOffline())
        return ValueDelegate::tr("Not taken into the set, because it breaks a rule.");
    if (const auto onDevice = entry.onDevice(); entry.edited && onDevice)
        return ValueDelegate::tr("Edited, not written. The device holds %1.")
            .arg(shownWithUnit(parameter.quantity, *onDevice));
    if (entry.edited)
        return ValueDelegate::tr("Edited, not written.");
    if (const auto stored = entry.stored; stored && entry.isUnstored())
        return (session.isOffline() ? ValueDelegate::tr("Changed, not saved. It was %1.")
                                    : ValueDelegate::tr("Written, not stored. It was %1."))
            .arg(shownWithUnit(parameter.quantity, *stored));
    return entry.reading && !*entry.reading ? entry.reading->error().message : QString();
}

} // namespace

bool isValueEditable(DeviceSession& session, const Parameter& parameter) {
    return session.isOffline() ? isSetting(parameter)
                               : parameter.isEditable() && !session.values().entry(parameter.key).isAbsent();
}

QVariant valueCellData(DeviceSession& session, const Parameter& parameter, int role) {
    const ParameterValues::Entry entry = session.values().entry(parameter.key);
    static const QIcon editedIcon = icon("pencil-fill", Tone::Warning);
    static const QIcon unstoredIcon = icon("save", Tone::Info);
    static const QIcon brokenIcon = icon("exclamation-triangle-fill", Tone::Danger);
    if ((role == Qt::DecorationRole || role == Qt::BackgroundRole) && !brokenBound(session, parameter, entry).isEmpty())
        return role == Qt::DecorationRole ? QVariant(brokenIcon) : QVariant(tintOf(Tone::Danger));
    const bool marked = entry.edited || entry.isUnstored();
    switch (role) {
    case keyRole: return parameter.key;
    case Qt::DisplayRole: return cellText(session, parameter, entry);
    case Qt::AccessibleDescriptionRole: return cellStatus(session, parameter, entry);
    case Qt::ToolTipRole:
        return plainToolTip(
            (cellText(session, parameter, entry) + '\n' + cellStatus(session, parameter, entry)).trimmed());
    case Qt::DecorationRole: return marked ? QVariant(entry.edited ? editedIcon : unstoredIcon) : QVariant();
    case Qt::BackgroundRole: return marked ? QVariant(tintOf(entry.edited ? Tone::Warning : Tone::Info)) : QVariant();
    case Qt::ForegroundRole:
        return !entry.shown() || session.isOld(parameter) || (!parameter.isEditable() && parameter.role != Role::Live)
                   ? QVariant(colourOf(Tone::Neutral))
                   : QVariant();
    case Qt::FontRole: {
        QFont font = QApplication::font();
        font.setBold(entry.edited.has_value());
        font.setItalic(!entry.shown() || (session.isOld(parameter) && !entry.edited));
        return font;
    }
    default: return {};
    }
}

QString explain(DeviceSession& session, const Parameter& parameter) {
    const Quantity& quantity = parameter.quantity;
    const ParameterValues::Entry entry = session.values().entry(parameter.key);
    QStringList lines{QString("%1 (%2 %3)").arg(parameter.name, parameter.key, parameter.addressText()),
                      cellStatus(session, parameter, entry), parameter.help};
    QStringList bits;
    for (const Named& bit : quantity.bitNames)
        bits << QString("%1 %2 %3")
                    .arg((entry.shown().value_or(0) >> bit.value & 1) != 0 ? "●" : "○", QString::number(bit.value),
                         deviceText(bit.name));
    lines << (bits.isEmpty() ? ValueDelegate::tr("Range: %1").arg(shownNumbers(quantity.rangeText()))
                             : bits.join("   "));
    if (quantity.step > 1)
        lines.back() =
            ValueDelegate::tr("%1, in steps of %2 %3")
                .arg(lines.back(),
                     shownNumbers(QString::number(quantity.scale * static_cast<double>(quantity.step), 'g', 3)),
                     quantity.unit);
    if (!parameter.assumed.isEmpty())
        lines << ValueDelegate::tr("Assumed: %1").arg(parameter.assumed);
    lines.removeAll({});
    return lines.join('\n');
}

void showValueMenu(DeviceSession& session, const QString& key, QWidget* parent, QPoint onScreen) {
    if (key.isEmpty() || session.isOffline())
        return;
    auto* menu = new QMenu(parent);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const bool isPinned = session.pinned().contains(key);
    menu->addAction(icon("pin-angle"),
                    isPinned ? ValueDelegate::tr("Unpin") : ValueDelegate::tr("Pin to the watch panel"), &session,
                    [&session, key, isPinned] { session.setPinned(key, !isPinned); })
        ->setObjectName("pin");
    menu->addAction(icon("graph-up"), ValueDelegate::tr("Show on the scope"), &session,
                    [&session, key] { Q_EMIT session.scopeWanted(key); });
    menu->popup(onScreen);
}

void makeLive(DeviceSession& session, QAbstractItemView& view) {
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    QObject::connect(&view, &QWidget::customContextMenuRequested, &view, [&session, &view](QPoint place) {
        const QModelIndex index = view.indexAt(place).isValid() ? view.indexAt(place) : view.currentIndex();
        showValueMenu(session, index.data(keyRole).toString(), &view, view.viewport()->mapToGlobal(place));
    });
    QObject::connect(&session.values(), &ParameterValues::polled, view.viewport(), qOverload<>(&QWidget::update));
    session.poller().follow(&view, [&session, &view] {
        QStringList keys;
        for (int y = 2; y < view.viewport()->height(); y += view.fontMetrics().height()) {
            const Parameter* parameter =
                session.layout().parameter(view.indexAt({view.viewport()->width() / 4, y}).data(keyRole).toString());
            if (parameter != nullptr && parameter->role == Role::Live)
                keys << parameter->key;
        }
        return keys;
    });
}

const Parameter* ValueDelegate::parameterAt(const QModelIndex& index) const {
    return session_.layout().parameter(index.data(keyRole).toString());
}

QWidget* ValueDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const {
    const Parameter* parameter = parameterAt(index);
    if (parameter == nullptr || !parameter->quantity.isEnumeration())
        return new QLineEdit(parent);
    auto* box = new QComboBox(parent);
    for (const Named& choice : parameter->quantity.choices)
        box->addItem(deviceText(choice.name), static_cast<qlonglong>(choice.value));
    auto* self = const_cast<ValueDelegate*>(this);
    connect(box, &QComboBox::activated, self, [self, box] { Q_EMIT self->commitData(box); });
    return box;
}

void ValueDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    const Parameter* parameter = parameterAt(index);
    // A value that arrives while the user types must not replace what is being typed.
    if (parameter == nullptr || editor->property("filled").toBool())
        return;
    editor->setProperty("filled", true);
    const auto value = session_.values().entry(parameter->key).shown();
    if (auto* box = qobject_cast<QComboBox*>(editor))
        box->setCurrentIndex(value ? box->findData(static_cast<qlonglong>(*value)) : -1);
    else if (auto* line = qobject_cast<QLineEdit*>(editor))
        line->setText(value ? shownValue(parameter->quantity, *value) : QString());
}

void ValueDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const {
    const Parameter* parameter = parameterAt(index);
    if (parameter == nullptr)
        return;
    if (const auto* box = qobject_cast<QComboBox*>(editor); box != nullptr && box->currentIndex() >= 0) {
        session_.values().edit(*parameter, box->currentData().toLongLong());
    } else if (const auto* line = qobject_cast<QLineEdit*>(editor); line != nullptr && line->isModified()) {
        const auto value = parameter->quantity.parse(line->text());
        if (value)
            session_.values().edit(*parameter, *value);
        Q_EMIT session_.announced(value ? brokenBound(session_, *parameter, session_.values().entry(parameter->key))
                                        : about(parameter->name, value.error()).value().message,
                                  Tone::Danger);
    }
}

void ValueDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    QRect rect = option.rect;
    if (qobject_cast<QComboBox*>(editor) != nullptr)
        rect.setWidth(std::max(rect.width(), editor->sizeHint().width()));
    editor->setGeometry(rect);
}

} // namespace vb::ui

#include "moc_value_cell.cpp"
