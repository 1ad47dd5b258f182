#include "ui/jobs/job.h"

#include <QCoreApplication>

#include <algorithm>
#include <atomic>

namespace epifront::ui {

Job::Job(Pace pace, QObject* parent) : QObject(parent), pace_(pace), patience_(this), lateness_(this) {
    // A quick run that turns out slow must not hold up the newer one for long.
    patience_.setSingleShot(true);
    patience_.setInterval(300);
    connect(&patience_, &QTimer::timeout, this, [this] {
        const std::scoped_lock lock(mutex_);
        if (pace_ == Quick && !waiting_.empty())
            running_.request_stop();
    });
    lateness_.setSingleShot(true);
    lateness_.setInterval(500);
    connect(&lateness_, &QTimer::timeout, this, &Job::overdue);
    connect(this, &Job::crashed, this, &Job::overdue);
}

Job::~Job() {
    if (pace_ != InTurn)
        stopRunning(); // thread_ then finishes what is left, and joins
}

bool Job::anyBusy(const QObject& root) {
    const auto jobs = root.findChildren<Job*>();
    return std::any_of(jobs.begin(), jobs.end(), [](const Job* job) { return job->busy(); });
}

void Job::submit(Task task) {
    if (pace_ == Slow)
        stopRunning();
    else if (busy_ && !patience_.isActive())
        patience_.start();
    {
        const std::scoped_lock lock(mutex_);
        if (pace_ != InTurn)
            waiting_.clear();
        waiting_.emplace_back(++submitted_, std::move(task));
    }
    if (!thread_.joinable())
        thread_ = std::jthread([this](const std::stop_token& closing) { serve(closing); });
    wake_.notify_one();
    setBusy(true);
}

void Job::cancel() {
    if (!busy_)
        return;
    stopRunning();
    setBusy(false);
    Q_EMIT cancelled();
}

void Job::stopRunning() {
    const std::scoped_lock lock(mutex_);
    waiting_.clear();
    running_.request_stop();
    unwantedUpTo_ = submitted_;
}

void Job::serve(const std::stop_token& closing) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, closing, [this] { return !waiting_.empty(); })) {
        auto [number, task] = std::move(waiting_.front());
        waiting_.pop_front();
        running_ = std::stop_source();
        const std::stop_token stop = running_.get_token();
        lock.unlock();
        perform(number, std::move(task), stop);
        lock.lock();
    }
}

void Job::perform(long number, Task task, const std::stop_token& stop) {
    std::atomic<int> reported = -1;
    const Progress progress(stop, [&](double share) {
        if (const int percent = static_cast<int>(100 * share); reported.exchange(percent) != percent)
            post([this, number, share] {
                if (number > unwantedUpTo_)
                    Q_EMIT progressed(share);
            });
    });
    Delivery delivery;
    try {
        delivery = std::exchange(task, nullptr)(progress);
    } catch (const std::exception& error) {
        delivery = [this, what = QString::fromUtf8(error.what())] { Q_EMIT crashed(what); };
    }
    if (!stop.stop_requested())
        post([this, number, delivery = std::move(delivery)] { deliver(number, delivery); });
}

// Results change threads under our own mutex, since ThreadSanitizer cannot see the locks inside Qt.
void Job::post(Delivery delivery) {
    const std::scoped_lock lock(mutex_);
    posted_.push_back(std::move(delivery));
    QCoreApplication::postEvent(this, new QEvent(QEvent::User));
}

void Job::customEvent(QEvent* /*event*/) {
    std::unique_lock lock(mutex_);
    const Delivery delivery = std::move(posted_.front());
    posted_.pop_front();
    lock.unlock();
    delivery();
}

void Job::deliver(long number, const Delivery& delivery) {
    if (number <= unwantedUpTo_)
        return;
    if (number == submitted_) {
        patience_.stop();
        setBusy(false);
    } else {
        patience_.start();
        lateness_.start();
    }
    delivery();
}

void Job::setBusy(bool busy) {
    if (std::exchange(busy_, busy) == busy)
        return;
    busy ? lateness_.start() : lateness_.stop();
    Q_EMIT busyChanged(busy);
}

} // namespace epifront::ui
