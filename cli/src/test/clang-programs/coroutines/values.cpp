#include <coroutine>
#include <cstdlib>

struct Task {
  struct promise_type {
    const char *result = "";
    Task get_return_object() { return {std::coroutine_handle<promise_type>::from_promise(*this)}; }
    std::suspend_never initial_suspend() { return {}; }
    std::suspend_always final_suspend() noexcept { return {}; }
    std::suspend_always yield_value(const char *text) { result = text; return {}; }
    void return_value(const char *text) { result = text; }
    void unhandled_exception() {}
  };
  std::coroutine_handle<promise_type> handle;
  bool await_ready() { return true; }
  void await_suspend(std::coroutine_handle<>) {}
  const char *await_resume() { return handle.promise().result; }
};
struct Ready : std::suspend_never {
  const char *text;
  const char *await_resume() const { return text; }
};
// Whoever resumes the coroutine sets the result.
struct Later : std::suspend_always {
  int *result = nullptr;
  void await_suspend(std::coroutine_handle<>);
  int *await_resume() { return result; }
};

Task from_an_awaiter() {
  std::system(co_await Ready{{}, "date"});
  if (const char *job = co_await Ready{{}, std::getenv("JOB")})
    std::system(job); // expect: command-injection
  co_return "";
}
static Task echo(const char *text) { co_return text; }
Task from_another_coroutine() {
  std::system(co_await echo("date"));
  if (const char *job = co_await echo(std::getenv("JOB")))
    std::system(job); // expect: command-injection
  co_return "";
}
Task after_a_suspension() {
  int parts = 0;
  int *cell = co_await Later{};
  co_yield "";
  *cell = 1;
  *cell /= parts; // expect: division-by-zero
  co_return "";
}
