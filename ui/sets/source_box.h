#pragma once

#include "ui/session/workspace.h"

#include <QComboBox>
#include <QPointer>

namespace vb::ui {

/// Chooses one side of a comparison: an open device or set of the family, the defaults, a snapshot or a file.
class SourceBox final : public QComboBox {
    Q_OBJECT

public:
    /// It starts with the session's own values, or with its defaults.
    SourceBox(DeviceSession& session, Workspace& workspace, bool startsWithDefaults);

    /// Until something is chosen: an open set of this family, or else the latest snapshot.
    void proposeOtherSide();
    void chooseFile(const QString& path, const QString& name, bool isSnapshot);
    Result<ParameterSet> set() const;
    bool takesValues() const;
    /// A device gets them by a restore's plan, an offline set at once, and a file after a question.
    Result<> take(const ParameterSet& from, const QStringList& keys, const QString& sourceName);

    void showPopup() override;

Q_SIGNALS:
    void setChanged();

protected:
    void wheelEvent(QWheelEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;

private:
    struct Source {
        enum class Kind : std::uint8_t { Session, Defaults, Snapshot, File, Ask };

        Kind kind;
        QString name;
        QPointer<DeviceSession> session;
        QString path;

        bool isSameAs(const Source& other) const {
            return kind == other.kind && session == other.session && path == other.path;
        }
    };

    void list();
    void choose(const Source& source);

    DeviceSession& session_;
    Workspace& workspace_;
    std::vector<Source> sources_;
    Source chosen_;
    bool wasChosen_ = false;
    Result<ParameterSet> loaded_;
    QMetaObject::Connection following_;
};

} // namespace vb::ui
