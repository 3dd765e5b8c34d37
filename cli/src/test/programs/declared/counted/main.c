typedef struct Item Item;
struct holder { Item *kept; };
Item *item_new(void);
Item *list_get(void *list);
Item *item_ref(Item *item);
int item_try_ref(Item *item);
void item_unref(Item *item);
void list_set(void *list, Item *item);
int item_size(Item *item);
void unknown(Item *item);

void result_is_the_argument(struct holder *holder, Item *item) {
  item_size(item);
  holder->kept = item_ref(item);
}
void wrapper(Item *item) { item_ref(item); }
void member_of_a_copy(struct holder *to, struct holder *from) {
  *to = *from;
  item_ref(to->kept);
  item_size(to->kept);
}
void lent_and_retained(void *list) {
  Item *item = list_get(list);
  item_ref(item);
  item_unref(item);
  item_size(item);
}
void lent_and_dropped(void *list) {
  item_unref(list_get(list)); // expect: item-wrong-release
  item_unref(list_get(list)); // expect: item-wrong-release
}
void lent_and_handed_on(void *list, void *other) {
  list_set(other, list_get(list)); // expect: item-wrong-release
}
void retained_afterwards(void *list, void *other) {
  Item *item = list_get(list);
  list_set(other, item);
  item_ref(item);
}
int failed_try(Item *item) {
  if (item_try_ref(item) != 1)
    return 0;
  item_unref(item);
  return 1;
}
int others_may_hold_it(void) {
  Item *item = item_new();
  unknown(item);
  item_unref(item);
  return item_size(item);
}
static void share(void *list, Item *item) { list_set(list, item_ref(item)); }
void own_reference_stays(void *list) {
  Item *item = item_new(); // expect: item-leak
  if (item)
    share(list, item);
}
void handed_on_twice(void *list) {
  Item *item = item_new();
  list_set(list, item);
  list_set(list, item); // expect: item-double-release
}
