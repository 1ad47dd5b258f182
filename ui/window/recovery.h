// Keeps a copy of unsaved work, and finds the copies that a crashed Epifront left behind.
//
// Each running program has one copy and holds a lock beside it. A copy whose lock is free is an orphan. A
// program takes the locks of the orphans that it offers, so that no other offers them too.
#pragma once

#include "ui/document/document.h"
#include "ui/jobs/job.h"

#include <QElapsedTimer>
#include <QLockFile>

namespace epifront::ui {

class Recovery : public QObject {
    Q_OBJECT
public:
    // Copies are written by `writing`, in turn with the user's own saves. It must be destroyed first.
    Recovery(Document& document, const QString& folder, Job& writing);
    ~Recovery() override; // removes this program's copy: the user has saved or declined to

    void writeCopy() { writeCopyInPlaceOf({}); }

    [[nodiscard]] std::size_t orphanCount() const { return orphans_.size(); }
    // These are about the newest orphan, and the last three move on to the next.
    [[nodiscard]] QString orphan() const;
    void adopt(const Study& study); // as read from it
    void discard();
    void postpone(); // to the next start

Q_SIGNALS:
    void orphansChanged();

private:
    struct Orphan {
        QString path;
        std::shared_ptr<QLockFile> lock;
    };
    void claimOrphans(const QString& folder);
    void scheduleCopy();
    void writeCopyInPlaceOf(const Orphan& adopted);

    Document& document_;
    Job& writing_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    QElapsedTimer sinceCopy_;
    std::deque<Orphan> orphans_;
};

} // namespace epifront::ui
