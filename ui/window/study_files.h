// Opening and saving the document, off the GUI thread. A failure is reported and leaves the document as it
// was.
#pragma once

#include "ui/window/recovery.h"

#include <QDateTime>

namespace epifront::ui {

class StudyFiles : public QObject {
    Q_OBJECT
public:
    StudyFiles(Document& document, QWidget* window);

    // A scenario, a PNG that carries one, or a data file, whichever `path` is.
    void open(const QString& path, const QString& region = {});
    void askAndOpen();
    void startNew();
    // `then` follows a save that succeeds.
    void save(const std::function<void()>& then = {});
    void saveAs(const std::function<void()>& then = {});
    // Calls `then` once no unsaved work can be lost: at once, or after asking.
    void guardUnsaved(const std::function<void()>& then);

    // From here on, files are remembered as recent, and unsaved work is kept in `recoveryFolder`.
    Recovery& beginSession(const QString& recoveryFolder);
    void recoverOrphan();
    static QStringList recent();

private:
    void guardChanges(const std::function<void()>& then);
    void saveTo(const QString& path, const std::function<void()>& then);
    void remember(const QString& path) const;

    Document& document_;
    QWidget* window_;
    QDateTime fileTime_; // of the document's file, when it was last read or written here
    int savesPending_ = 0;
    std::unique_ptr<Recovery> recovery_;
    Job opening_{Job::Slow, this};
    Job writing_{Job::InTurn, this};
};

} // namespace epifront::ui
