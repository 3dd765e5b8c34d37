// A call that is not followed gets a member that points to itself, and leaves that pointer alone. The analysis must end.
struct list { struct list *next; int visits; };
struct queue { long count; struct list items; };

static void visit(struct list *at, int depth) {
  at->visits++;
  if (depth > 0) {
    visit(at, depth - 1);
    visit(at, depth - 2);
  }
}

int share(struct queue *queue, int depth) {
  int none = 0;
  queue->items.next = &queue->items;
  queue->items.next->next->visits = 0;
  visit(&queue->items, depth);
  return 1 / none; // expect: division-by-zero
}
