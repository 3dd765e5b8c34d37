#include <mutex>
#include <vector>
class Counter {
  mutable std::mutex mutex_;
  int value_ = 0;
  void bumpLocked() { value_++; }
public:
  Counter() { value_ = 1; }
  void bump() { std::lock_guard<std::mutex> g(mutex_); bumpLocked(); }
  int get() const { std::unique_lock<std::mutex> g(mutex_); return value_; }
  int get2() const { std::scoped_lock g(mutex_); return value_; }
  void set(int v) { mutex_.lock(); value_ = v; mutex_.unlock(); }
  int peek() const { return value_; } // expect: mutex-order
  int late() { { std::lock_guard<std::mutex> g(mutex_); }
    return value_; } // expect: mutex-order
};
int use(Counter &c) { c.bump(); c.set(1); return c.get() + c.get2() + c.peek() + c.late(); }
