// One kind of background work, in which the latest input wins.
//
// One run is in flight and one waits; a newer input replaces the waiting one. Runs are numbered and finish in
// order on one thread, so an older result never overwrites a newer.
#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QTimer>

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

namespace epifront::ui {

class Job : public QObject {
    Q_OBJECT
public:
    enum Pace {
        Quick,  // an outdated run may finish and be shown, so that charts move during a drag
        Slow,   // an outdated run is cancelled and never shown
        InTurn, // no run is dropped, even when the job is destroyed: for writing files
    };

    // `parent` lets the window find the job, to know when all is done. It may also hold it as a member.
    Job(Pace pace, QObject* parent);
    ~Job() override;

    // `work(const Progress&)` runs on another thread, so it must capture values only. `show` gets what it
    // returns, on this thread, unless the run was cancelled. Within `show`, busy() tells if a newer one
    // follows.
    template <class Work, class Show>
    void run(Work work, Show show) {
        submit(
            [work = std::move(work), show = std::move(show)](const Progress& progress) mutable -> Delivery {
                auto result = std::make_shared<decltype(work(progress))>(work(progress));
                return [show = std::move(show), result]() mutable { show(std::move(*result)); };
            });
    }
    void cancel();
    [[nodiscard]] bool busy() const { return busy_; }

    static bool anyBusy(const QObject& root);

Q_SIGNALS:
    void busyChanged(bool busy);
    void progressed(double shareDone);
    void overdue();                    // nothing has been shown for half a second of work, or the work threw
    void cancelled();                  // by cancel()
    void crashed(const QString& what); // the work threw, as when memory runs out

private:
    using Delivery = std::function<void()>;
    using Task = std::function<Delivery(const Progress&)>;

    void submit(Task task);
    void serve(const std::stop_token& closing);
    void perform(long number, Task task, const std::stop_token& stop);
    void post(Delivery delivery);
    void customEvent(QEvent* event) override;
    void deliver(long number, const Delivery& delivery);
    void stopRunning();
    void setBusy(bool busy);

    Pace pace_;
    bool busy_ = false;
    long submitted_ = 0; // the number of the latest run
    long unwantedUpTo_ = 0;
    QTimer patience_;
    QTimer lateness_;

    std::mutex mutex_;                          // guards the next three
    std::deque<std::pair<long, Task>> waiting_; // numbered; more than one only in turn
    std::deque<Delivery> posted_;               // one for each event on its way
    std::stop_source running_;
    std::condition_variable_any wake_;
    std::jthread thread_;
};

} // namespace epifront::ui
