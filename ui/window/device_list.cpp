#include "ui/window/device_list.h"

#include "ui/common/widgets.h"
#include "ui/session/offline_set.h"

#include <QFileInfo>

namespace vb::ui {

DeviceList::DeviceList(Workspace& workspace) : workspace_(workspace) {
    setObjectName("devices");
    setAccessibleName(tr("Devices"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(8);
    setIconSize({12, 12});
    setFrameShape(NoFrame);

    connect(&workspace, &Workspace::sessionAdded, this, &DeviceList::addDevice);
    connect(&workspace, &Workspace::monitorAdded, this, &DeviceList::addMonitor);
    connect(&workspace, &Workspace::sessionLeaving, this, &DeviceList::remove);
    connect(&workspace, &Workspace::monitorLeaving, this, &DeviceList::remove);
}

QObject* DeviceList::current() const {
    const QTreeWidgetItem* item = currentItem();
    while (item != nullptr && item->childCount() > 0)
        item = item->child(0);
    const auto found = std::ranges::find(items_, item, [](const auto& each) { return each.second; });
    return found != items_.end() ? found->first : nullptr;
}

void DeviceList::select(QObject* session) {
    setCurrentItem(items_.at(session));
}

QTreeWidgetItem* DeviceList::heading(QTreeWidgetItem* parent, const QString& id, const QString& text) {
    for (int i = 0; i < parent->childCount(); ++i)
        if (parent->child(i)->data(0, Qt::UserRole) == id)
            return parent->child(i);
    auto* item = new QTreeWidgetItem(parent, {text});
    item->setData(0, Qt::UserRole, id);
    item->setToolTip(0, plainToolTip(id));
    item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable);
    item->setExpanded(true);
    return item;
}

QTreeWidgetItem* DeviceList::linkItem(const QString& link) {
    const QString target = link.section('?', 0, 0);
    const QString place =
        target.contains("://") ? target.section('/', 2, 2) : QFileInfo(target.section(':', -1)).fileName();
    const QString title = link == workspace_.backend().simulatedLink() ? tr("Simulated bench") : place;
    QTreeWidgetItem* item = heading(invisibleRootItem(), link, link.isEmpty() ? tr("Parameter sets") : title);
    QFont bold = font();
    bold.setBold(true);
    item->setFont(0, bold);
    return item;
}

void DeviceList::addDevice(DeviceSession* session) {
    const DeviceIdentity& identity = session->device().identity();
    QString name = QString("%1  %2").arg(QString::number(identity.address), identity.model);
    const OfflineSet* offline = OfflineSet::of(*session);
    QTreeWidgetItem* parent = linkItem(offline != nullptr ? QString() : identity.link);
    if (identity.module != 0) {
        parent = heading(parent, name, name);
        name = tr("Module %1").arg(identity.module);
    }
    QTreeWidgetItem* item = items_[session] = new QTreeWidgetItem(parent);
    item->setToolTip(0, plainToolTip(identity.title()));
    item->setSizeHint(0, {0, fontMetrics().height() * 5 / 2});
    const auto& buses = workspace_.backend().buses();
    const auto bus = std::ranges::find(buses, identity.bus, &Bus::key);
    const QString busName = bus != buses.end() ? (*bus)->name : QString();
    const auto follow = [item, session, offline, name, busName, model = identity.model] {
        const auto [state, tone] = session->badge();
        const QString called = session->name().isEmpty() ? name : session->name() + " · " + model;
        QString text = session->snapshot().inControl ? tr("%1 – in control").arg(called) : called;
        if (offline != nullptr)
            text = offline->name() + (offline->isModified() ? " *" : "");
        text += QChar::LineSeparator + state;
        if (!busName.isEmpty())
            text += " · " + busName;
        if (item->text(0) != text) {
            item->setText(0, text);
            item->setIcon(0, icon(offline != nullptr ? "file-earmark" : "circle-fill", tone));
        }
    };
    connect(session, &DeviceSession::polled, this, follow);
    follow();
}

void DeviceList::addMonitor(MonitorSession* monitor) {
    QTreeWidgetItem* item = items_[monitor] = new QTreeWidgetItem({tr("Bus monitor")});
    item->setIcon(0, icon("activity"));
    linkItem(monitor->source().name)->insertChild(0, item);
}

void DeviceList::addRecording(QObject* page, const QString& path) {
    QTreeWidgetItem* parent = heading(invisibleRootItem(), tr("Recordings"), tr("Recordings"));
    QFont bold = font();
    bold.setBold(true);
    parent->setFont(0, bold);
    QTreeWidgetItem* item = items_[page] = new QTreeWidgetItem(parent, {QFileInfo(path).fileName()});
    item->setIcon(0, icon("graph-up"));
    item->setToolTip(0, plainToolTip(path));
}

QTreeWidgetItem& DeviceList::addMachine(QObject* page) {
    QTreeWidgetItem* item = items_[page] = new QTreeWidgetItem;
    QFont bold = font();
    bold.setBold(true);
    item->setFont(0, bold);
    item->setIcon(0, icon("gear"));
    item->setSizeHint(0, {0, fontMetrics().height() * 2});
    insertTopLevelItem(0, item);
    return *item;
}

void DeviceList::remove(QObject* session) {
    disconnect(session, nullptr, this, nullptr);
    QTreeWidgetItem* item = items_.extract(session).mapped();
    while (item->parent() != nullptr && item->parent()->childCount() == 1)
        item = item->parent();
    delete item;
    if (current() == nullptr && !items_.empty())
        select(items_.begin()->first);
}

} // namespace vb::ui

#include "moc_device_list.cpp"
