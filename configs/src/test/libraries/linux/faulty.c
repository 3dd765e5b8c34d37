#include <linux/delay.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/slab.h>
#include <linux/spinlock.h>
#include <linux/uaccess.h>
#include <linux/vmalloc.h>

struct request {
  u8 kind;
  u32 slot;
};

struct table {
  spinlock_t lock;
  struct mutex setup;
  int slots[8];
  char *name;
};

long slot_not_tested(struct table *table, void __user *argument) {
  struct request request;
  if (copy_from_user(&request, argument, sizeof request))
    return -EFAULT;
  return table->slots[request.slot]; // expect: out-of-bounds
}

long length_not_tested(u32 __user *argument) {
  char name[16];
  u32 size;
  if (get_user(size, argument))
    return -EFAULT;
  return copy_from_user(name, argument + 1, size); // expect: out-of-bounds
}

long padding_not_cleared(void __user *argument) {
  struct request answer;
  answer.kind = 1;
  answer.slot = 2;
  return copy_to_user(argument, &answer, sizeof answer); // expect: kernel-information-leak
}

void copy_not_tested(int *value, void __user *argument) {
  copy_from_user(value, argument, sizeof *value); // expect: unused-result
}

struct table *allocation_not_tested(void) {
  struct table *table = kzalloc(sizeof *table, GFP_KERNEL);
  table->name = NULL; // expect: null-dereference
  return table;
}

long lost_on_error(struct table *table, const char __user *name) {
  char *copy = kmalloc(8, GFP_KERNEL); // expect: memory-leak
  if (!copy)
    return -ENOMEM;
  if (copy_from_user(copy, name, 8))
    return -EFAULT;
  table->name = copy;
  return 0;
}

void other_allocator(void) {
  kfree(vmalloc(4096)); // expect: memory-wrong-release
}

loff_t null_is_not_the_failure(void) {
  struct file *file = filp_open("/a", O_RDONLY, 0);
  if (!file)
    return -ENOENT;
  return file->f_pos; // expect: null-dereference
}

void frees_an_error(const void __user *data) {
  void *copy = memdup_user(data, 8);
  kfree(copy); // expect: invalid-argument
}

void allocates_under_a_lock(struct table *table) {
  spin_lock(&table->lock);
  table->name = kmalloc(8, GFP_KERNEL); // expect: sleep-in-atomic
  spin_unlock(&table->lock);
}

static void settles(void) {
  msleep(1); // expect: sleep-in-atomic
}

void sleeps_in_a_callee(struct table *table) {
  unsigned long flags;
  spin_lock_irqsave(&table->lock, flags);
  settles();
  spin_unlock_irqrestore(&table->lock, flags);
}

int keeps_the_lock(struct table *table) {
  spin_lock(&table->lock); // expect: spinlock-leak
  if (!table->name)
    return -ENOENT;
  table->slots[0]++;
  spin_unlock(&table->lock);
  return 0;
}

void locked_twice(struct table *table) {
  mutex_lock(&table->setup);
  mutex_lock(&table->setup); // expect: kernel-mutex-order
}
