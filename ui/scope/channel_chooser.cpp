#include "ui/scope/channel_chooser.h"

#include "core/model/language.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace vb::ui {
namespace {

/// Returns whether the item stays in sight.
bool filterChoices(QTreeWidgetItem& item, const QString& text, bool parentMatches) {
    const bool matches = parentMatches || item.text(0).contains(text, Qt::CaseInsensitive) ||
                         item.data(0, Qt::UserRole).toString().contains(text, Qt::CaseInsensitive);
    bool childShown = false;
    for (int i = 0; i < item.childCount(); ++i)
        childShown = filterChoices(*item.child(i), text, matches) || childShown;
    item.setHidden(!matches && !childShown);
    if (!text.isEmpty())
        item.setExpanded(childShown);
    return matches || childShown;
}

} // namespace

ChannelChooser::ChannelChooser(QWidget* parent) : QDialog(parent), tree_(new QTreeWidget) {
    setWindowTitle(tr("Channels"));
    setAttribute(Qt::WA_DeleteOnClose);
    auto* search = new QLineEdit;
    search->setObjectName("scope_search");
    search->setPlaceholderText(tr("Search signals, bits and parameters"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    tree_->setObjectName("scope_choices");
    tree_->setAccessibleName(tr("Channels"));
    tree_->setHeaderLabels({tr("Channel"), tr("Unit")});
    tree_->setUniformRowHeights(true);
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->header()->resizeSection(1, fontMetrics().horizontalAdvance('0') * 9);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(search);
    layout->addWidget(tree_);
    layout->addWidget(buttons);
    resize(fontMetrics().horizontalAdvance('0') * 58, fontMetrics().height() * 30);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::close);
    connect(search, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int i = 0; i < tree_->topLevelItemCount(); ++i)
            filterChoices(*tree_->topLevelItem(i), text.trimmed(), false);
    });
    connect(tree_, &QTreeWidget::itemChanged, this, [this](const QTreeWidgetItem* item) {
        if (const auto handler = handlers_.find(item); handler != handlers_.end())
            handler->second(item->checkState(0) == Qt::Checked);
    });
}

QTreeWidgetItem* ChannelChooser::addDevice(const QString& title) {
    return new QTreeWidgetItem(tree_, {title});
}

QTreeWidgetItem* ChannelChooser::addFolder(QTreeWidgetItem* parent, const QString& title) {
    return new QTreeWidgetItem(parent, {title});
}

QTreeWidgetItem* ChannelChooser::addStream(const scope::Store& store, int stream,
                                           const std::vector<scope::ChannelRef>& shown) {
    const scope::Stream& described = store.tracks().at(stream).stream();
    const QList<QTreeWidgetItem*> known = tree_->findItems(described.source, Qt::MatchExactly);
    QTreeWidgetItem* device = known.isEmpty() ? addDevice(described.source) : known.front();
    for (std::size_t column = 0; column < described.channels.size(); ++column) {
        const scope::Channel& channel = described.channels[column];
        const auto add = [&](QTreeWidgetItem* parent, const QString& name, int bit) {
            const scope::ChannelRef ref{stream, column, bit};
            addChoice(parent, name, channel.unit, channel.key, std::ranges::find(shown, ref) != shown.end(),
                      [this, ref](bool ticked) { Q_EMIT channelTicked(ref, ticked); });
        };
        if (!channel.isWord())
            add(device, channel.name, -1);
        QTreeWidgetItem* word = channel.bits.size() > 1 ? addFolder(device, channel.name) : device;
        for (const Named& bit : channel.bits)
            add(word, deviceText(bit.name), static_cast<int>(bit.value));
        if (word != device)
            word->setFlags(word->flags() | Qt::ItemIsAutoTristate);
    }
    return device;
}

void ChannelChooser::addChoice(QTreeWidgetItem* parent, const QString& name, const QString& unit, const QString& key,
                               bool ticked, std::function<void(bool)> onTicked) {
    auto* item = new QTreeWidgetItem(parent, {name, unit});
    item->setData(0, Qt::UserRole, key);
    item->setCheckState(0, ticked ? Qt::Checked : Qt::Unchecked);
    for (QTreeWidgetItem* above = parent; above != nullptr && ticked; above = above->parent())
        above->setExpanded(true);
    handlers_[item] = std::move(onTicked);
}

} // namespace vb::ui

#include "moc_channel_chooser.cpp"
