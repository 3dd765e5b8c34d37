// The destructor uses the descriptor that its object owns, and leaves it open.
#include <fcntl.h>
#include <unistd.h>

class Sink {
public:
  virtual ~Sink();
};

class Journal : public Sink {
  int fd;

public:
  explicit Journal(int opened) : fd(opened) {}
  ~Journal() override {
    if (fd >= 0)
      fsync(fd);
  }
};

class ClosedJournal : public Sink {
  int fd;

public:
  explicit ClosedJournal(int opened) : fd(opened) {}
  ~ClosedJournal() override { finish(); }
  void finish() {
    if (fd >= 0)
      close(fd);
    fd = -1;
  }
};

Sink *start_journal(const char *name) {
  int fd = open(name, O_WRONLY); // expect: descriptor-leak
  return fd < 0 ? nullptr : new Journal(fd);
}

Sink *start_closed_journal(const char *name) {
  int fd = open(name, O_WRONLY);
  return fd < 0 ? nullptr : new ClosedJournal(fd);
}
