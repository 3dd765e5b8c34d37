#include <coroutine>
#include <cstdlib>
#include <exception>
#include <optional>
#include <string>
#include <utility>
static std::string input() { const char *text = std::getenv("A"); return text ? text : ""; }
template <class T> struct Task {
  struct promise_type {
    std::optional<T> value; std::coroutine_handle<> next;
    Task get_return_object() { return Task{std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    struct Final { bool await_ready() noexcept { return false; }
      std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> h) noexcept { return h.promise().next ? h.promise().next : std::noop_coroutine(); }
      void await_resume() noexcept {} };
    Final final_suspend() noexcept { return {}; }
    void return_value(T v) { value = std::move(v); }
    void unhandled_exception() { std::terminate(); }
  };
  std::coroutine_handle<promise_type> handle;
  explicit Task(std::coroutine_handle<promise_type> h) : handle(h) {}
  Task(Task &&o) : handle(std::exchange(o.handle, nullptr)) {}
  ~Task() { if (handle) handle.destroy(); }
  bool await_ready() { return false; }
  std::coroutine_handle<> await_suspend(std::coroutine_handle<> h) { handle.promise().next = h; return handle; }
  T await_resume() { return std::move(*handle.promise().value); }
  T get() { handle.resume(); return std::move(*handle.promise().value); }
};
Task<std::string> fetch() { co_return input(); }
Task<std::string> fixed() { co_return "ls"; }
Task<int> awaits() { std::string line = co_await fetch(); co_return std::system(line.c_str()); } // expect: command-injection
Task<int> harmless() { std::string line = co_await fixed(); co_return std::system(line.c_str()); }
void waits() { std::system(fetch().get().c_str()); } // expect: command-injection
Task<int> takes(std::string line) { co_await fixed(); co_return std::system(line.c_str()); } // expect: command-injection
void gives() { takes(input()).get(); }
Task<int> leaks() { int *cell = new int(1); co_await fixed(); co_return *cell; } // expect: memory-leak
Task<int> frees() { int *cell = new int(1); delete cell; co_await fixed(); co_return *cell; } // expect: memory-use-after-release

template <class T> struct Generator {
  struct promise_type {
    T current;
    Generator get_return_object() { return {std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_always initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(T v) { current = std::move(v); return {}; }
    void return_void() {}
    void unhandled_exception() { throw; }
  };
  std::coroutine_handle<promise_type> handle;
  ~Generator() { handle.destroy(); }
  struct Iterator { std::coroutine_handle<promise_type> h;
    T &operator*() const { return h.promise().current; }
    Iterator &operator++() { h.resume(); return *this; }
    bool operator==(std::default_sentinel_t) const { return h.done(); } };
  Iterator begin() { handle.resume(); return {handle}; }
  std::default_sentinel_t end() { return {}; }
};
Generator<std::string> lines() { co_yield input(); }
Generator<std::string> early() { co_yield input(); co_yield "ls"; }
Generator<std::string> forever() { for (;;) co_yield input(); }
Generator<int> numbers(int n) { for (int i = 1; i <= n; i++) co_yield i; }
void each() { for (auto &line : lines()) std::system(line.c_str()); } // expect: command-injection
void first() { for (auto &line : early()) std::system(line.c_str()); } // expect: command-injection
void endless() { for (auto &line : forever()) std::system(line.c_str()); } // expect: command-injection
int divides(int n) { int s = 0; for (int i : numbers(n)) s += 100 / i; return s; }
Generator<int> holds() { int *cell = new int(1); co_yield *cell; delete cell; }
int sums() { int sum = 0; for (int i : holds()) sum += i; return sum; }
