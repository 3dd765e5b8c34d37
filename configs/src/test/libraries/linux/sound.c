#include <linux/delay.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/kthread.h>
#include <linux/mutex.h>
#include <linux/nospec.h>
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

long reads_slot(struct table *table, void __user *argument) {
  struct request request;
  unsigned long flags;
  if (copy_from_user(&request, argument, sizeof request))
    return -EFAULT;
  if (request.slot >= ARRAY_SIZE(table->slots))
    return -EINVAL;
  spin_lock_irqsave(&table->lock, flags);
  int value = table->slots[array_index_nospec(request.slot, ARRAY_SIZE(table->slots))];
  spin_unlock_irqrestore(&table->lock, flags);
  return copy_to_user(argument, &value, sizeof value) ? -EFAULT : 0;
}

long answers(void __user *argument) {
  struct request answer;
  memset(&answer, 0, sizeof answer);
  answer.kind = 1;
  return copy_to_user(argument, &answer, sizeof answer) ? -EFAULT : 0;
}

long renames(struct table *table, const char __user *name) {
  char *copy = strndup_user(name, 32);
  if (IS_ERR(copy))
    return PTR_ERR(copy);
  if (mutex_lock_interruptible(&table->setup)) {
    kfree(copy);
    return -ERESTARTSYS;
  }
  swap(table->name, copy);
  mutex_unlock(&table->setup);
  kfree(copy);
  return 0;
}

struct table *makes(void) {
  struct table *table = kzalloc(sizeof *table, GFP_KERNEL);
  if (!table)
    return ERR_PTR(-ENOMEM);
  table->name = kstrdup("new", GFP_KERNEL);
  if (!table->name) {
    kfree(table);
    return ERR_PTR(-ENOMEM);
  }
  return table;
}

int makes_and_drops(void) {
  struct table *table = makes();
  if (IS_ERR(table))
    return PTR_ERR(table);
  kfree(table->name);
  kfree(table);
  return 0;
}

void allocates_under_a_lock(struct table *table) {
  spin_lock(&table->lock);
  kfree(table->name);
  table->name = kmalloc(8, GFP_ATOMIC);
  spin_unlock(&table->lock);
  msleep(1);
}

void cannot_fail(void) {
  int *number = kmalloc(sizeof *number, GFP_KERNEL | __GFP_NOFAIL);
  *number = 1;
  kvfree(number);
}

loff_t size_of_file(void) {
  struct file *file = filp_open("/a", O_RDONLY, 0);
  if (IS_ERR(file))
    return PTR_ERR(file);
  loff_t position = file->f_pos;
  filp_close(file, NULL);
  return position;
}
