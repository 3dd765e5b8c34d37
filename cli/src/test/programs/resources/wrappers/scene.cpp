#include <cstdio>
#include <functional>
#include <map>
#include <memory>
#include <stdexcept>
#include <utility>
#include <vector>

namespace gpu {
struct Texture;
struct Device { Texture *create(); void destroy(Texture *), draw(Texture *); };
}

class Owned {
 public:
  explicit Owned(gpu::Device &device) : device_(device), texture_(device.create()) {}
  Owned(Owned &&other) : device_(other.device_), texture_(std::exchange(other.texture_, nullptr)) {}
  ~Owned() { if (texture_) device_.destroy(texture_); }
  gpu::Texture *get() const { return texture_; }
  gpu::Texture *release() { return std::exchange(texture_, nullptr); }
 private:
  gpu::Device &device_;
  gpu::Texture *texture_;
};

void moved(gpu::Device &device) {
  Owned first(device);
  Owned second(std::move(first));
  device.draw(second.get());
}

void outlives_its_owner(gpu::Device &device) {
  gpu::Texture *texture = Owned(device).get();
  device.draw(texture); // expect: texture-use-after-release
}

void let_go(gpu::Device &device) {
  Owned owned(device); // expect: texture-leak
  device.draw(owned.release());
}

struct Shallow {
  gpu::Device *device;
  gpu::Texture *texture;
  ~Shallow() { device->destroy(texture); } // expect: texture-double-release
};

void copied_shallowly(gpu::Device &device) {
  Shallow first{&device, device.create()};
  Shallow second = first;
}

void lost_by_a_throw(gpu::Device &device, int size) {
  gpu::Texture *texture = device.create(); // expect: texture-leak
  if (size < 0)
    throw std::invalid_argument("size");
  device.destroy(texture);
}

void kept_by_the_library(gpu::Device &device, std::vector<gpu::Texture *> &all, std::map<int, gpu::Texture *> &named, std::function<void()> &later) {
  all.push_back(device.create());
  named[1] = device.create();
  named.emplace(2, device.create());
  later = [&device, texture = device.create()] { device.destroy(texture); };
}

void with_a_deleter(gpu::Device &device) {
  auto destroy = [&](gpu::Texture *texture) { device.destroy(texture); };
  std::unique_ptr<gpu::Texture, decltype(destroy)> unique(device.create(), destroy);
  std::shared_ptr<gpu::Texture> shared(device.create(), destroy);
  std::unique_ptr<FILE, int (*)(FILE *)> file(std::fopen("a", "r"), &std::fclose);
  device.draw(unique.get());
}

template <class Action> struct Finally { Action action; ~Finally() { action(); } };
template <class Action> Finally<Action> finally(Action action) { return {action}; }

void with_a_scope_guard(gpu::Device &device) {
  gpu::Texture *texture = device.create();
  auto guard = finally([&] { device.destroy(texture); });
  device.draw(texture);
}

struct Transaction { void begin(), commit(), rollback(); bool put(int key); };

void left_open(int key) {
  Transaction transaction;
  transaction.begin(); // expect: transaction-leak
  if (transaction.put(key))
    transaction.commit();
}

void ended_either_way(int key) {
  Transaction transaction;
  transaction.begin();
  transaction.put(key) ? transaction.commit() : transaction.rollback();
}

void too_late(Transaction &transaction) {
  transaction.commit();
  transaction.put(1); // expect: transaction-use-after-release
}

struct Widget { static Widget *make(); void dispose(); int width; };

int disposed() {
  Widget *widget = Widget::make();
  widget->dispose();
  return widget->width; // expect: widget-use-after-release
}

bool open_port(const char *name, int &port);
void close_port(int port);

void by_reference() {
  int first, second;
  if (open_port("a", first))
    close_port(first);
  open_port("b", second); // expect: port-leak
}
