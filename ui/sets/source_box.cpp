#include "ui/sets/source_box.h"

#include "core/sets/compare.h"
#include "core/sets/history.h"
#include "ui/common/display.h"
#include "ui/common/widgets.h"
#include "ui/session/offline_set.h"
#include "ui/sets/set_actions.h"

#include <QFileInfo>
#include <QWheelEvent>

namespace vb::ui {
namespace {

constexpr std::size_t listedSnapshots = 15;

} // namespace

SourceBox::SourceBox(DeviceSession& session, Workspace& workspace, bool startsWithDefaults)
    : session_(session), workspace_(workspace), chosen_{Source::Kind::Defaults} {
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    setMaxVisibleItems(25);
    setFocusPolicy(Qt::StrongFocus);
    connect(this, &QComboBox::activated, this,
            [this](int index) { choose(Source(sources_.at(static_cast<std::size_t>(index)))); });
    connect(&workspace, &Workspace::sessionLeaving, this, [this](const DeviceSession* leaving) {
        if (leaving == chosen_.session && leaving != &session_)
            choose({Source::Kind::Defaults});
    });
    choose(startsWithDefaults ? chosen_ : Source{Source::Kind::Session, {}, &session});
    wasChosen_ = false;
}

void SourceBox::proposeOtherSide() {
    list();
    const auto useful = std::ranges::find_if(sources_, [this](const Source& each) {
        const bool isOtherKind = each.session && each.session->isOffline() != session_.isOffline();
        return isOtherKind || each.kind == Source::Kind::Snapshot;
    });
    if (!wasChosen_ && useful != sources_.end())
        choose(Source(*useful));
}

void SourceBox::list() {
    using Kind = Source::Kind;
    sources_ = {{Kind::Session, session_.isOffline() ? tr("This set") : tr("This device"), &session_},
                {Kind::Defaults, tr("Defaults")}};
    for (const auto& each : workspace_.sessions()) {
        const DeviceIdentity& identity = each->device().identity();
        const OfflineSet* offline = OfflineSet::of(*each);
        if (each.get() != &session_ && identity.family == session_.device().identity().family && each->hasParameters())
            sources_.push_back({Kind::Session, offline != nullptr ? offline->name() : identity.title(), each.get()});
    }
    if (const auto& history = historyOf(session_.device()))
        for (std::size_t count = 0; const History::Snapshot& each : history->snapshots())
            if (count++ < listedSnapshots)
                sources_.push_back({Kind::Snapshot, tr("Snapshot of %1").arg(shownTime(each.time)), {}, each.path});
    const auto isChosen = [&](const Source& each) { return each.isSameAs(chosen_); };
    if (std::ranges::none_of(sources_, isChosen))
        sources_.push_back(chosen_);
    sources_.push_back({Kind::Ask, tr("File…")});
    clear();
    for (const Source& each : sources_)
        addItem(each.name);
    setCurrentIndex(static_cast<int>(std::ranges::find_if(sources_, isChosen) - sources_.begin()));
}

void SourceBox::showPopup() {
    list();
    QComboBox::showPopup();
}

void SourceBox::focusInEvent(QFocusEvent* event) {
    if (event->reason() != Qt::PopupFocusReason)
        list();
    QComboBox::focusInEvent(event);
}

void SourceBox::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

void SourceBox::chooseFile(const QString& path, const QString& name, bool isSnapshot) {
    choose({isSnapshot ? Source::Kind::Snapshot : Source::Kind::File, name, {}, path});
}

void SourceBox::choose(const Source& source) {
    if (source.kind == Source::Kind::Ask) {
        askForFileToOpen(this, tr("Compare with a file"), setFileFilter(),
                         [this](const QString& path) { chooseFile(path, QFileInfo(path).fileName(), false); });
        list();
        return;
    }
    chosen_ = source;
    wasChosen_ = true;
    list();
    disconnect(following_);
    if (source.session) {
        source.session->readAllOnce();
        following_ = connect(&source.session->values(), &ParameterValues::changed, this, &SourceBox::setChanged);
    }
    if (!source.path.isEmpty()) {
        loaded_ = usageError(tr("Opening %1…").arg(source.name));
        const auto work = [device = session_.sharedDevice(), present = session_.knownSet(), path = source.path,
                           &families = workspace_.backend().families()](const Task&) {
            return readSetFile(path, families).and_then([&](const SetFile& file) {
                return interpretSet(file, present.family, device->description(), &present);
            });
        };
        workspace_.worker().run({}, work, [self = QPointer(this), source](const Result<ParameterSet>& set) {
            if (self && self->chosen_.isSameAs(source)) {
                self->loaded_ = set;
                Q_EMIT self->setChanged();
            }
        });
    }
    Q_EMIT setChanged();
}

Result<ParameterSet> SourceBox::set() const {
    if (chosen_.session)
        return chosen_.session->knownSet();
    return chosen_.kind == Source::Kind::Defaults ? defaultsOf(session_.knownSet()) : loaded_;
}

bool SourceBox::takesValues() const {
    return chosen_.session ? chosen_.session->device().allows().write : chosen_.kind == Source::Kind::File;
}

Result<> SourceBox::take(const ParameterSet& from, const QStringList& keys, const QString& sourceName) {
    OfflineSet* offline = chosen_.session ? OfflineSet::of(*chosen_.session) : nullptr;
    if (chosen_.session && offline == nullptr) {
        ParameterSet part = from;
        part.note.clear();
        std::erase_if(part.values, [&](const auto& each) { return !keys.contains(each.first); });
        offerRestoreOf(*chosen_.session, part, sourceName);
        return {};
    }
    const Description& description = (chosen_.session ? *chosen_.session : session_).device().description();
    const auto copied = (offline != nullptr ? offline->set() : loaded_).and_then([&](const ParameterSet& into) {
        return copyValues(from, keys, into, description);
    });
    VB_TRY(copied);
    if (offline != nullptr) {
        offline->assign(*copied);
        return {};
    }
    askToConfirm(this, tr("Change the file %1?").arg(chosen_.name),
                 tr("Values to copy into it: %1. The file is written anew, without comments or columns of your own.")
                     .arg(keys.size()),
                 tr("Change"), [this, set = *copied, source = chosen_] {
                     if (const Result<> saved = saveSet(set, source.path); !saved)
                         session_.tell(saved.error());
                     choose(source);
                 });
    return {};
}

} // namespace vb::ui

#include "moc_source_box.cpp"
