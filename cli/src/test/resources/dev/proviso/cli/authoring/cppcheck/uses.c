// With library.cfg, only the marked lines leak.
struct channel;
char *page_get(unsigned long size);
void page_put(void *page);
int channel_open(struct channel **out);
void channel_close(struct channel *channel);
int slot_take(void);
void slot_give(int slot);

int reads_fresh_page(void) {
  char *page = page_get(8);
  if (!page)
    return 0;
  int next = page[0] + 1;
  page_put(page);
  return next;
}

int open_fails(void) {
  struct channel *channel;
  if (channel_open(&channel) != 0)
    return -1;
  channel_close(channel);
  return 0;
}

int negative_is_failure(void) {
  int slot = slot_take();
  if (slot < 0)
    return -1;
  slot_give(slot);
  return 0;
}
void *win_open(void); void win_close(void *);
unsigned long sock_open(void); void sock_close(unsigned long);
int sid_make(void **); void sid_free(void *);
int invalid_handle(void) { void *w = win_open(); if (w == (void *)-1) return 1; win_close(w); return 0; }
int null_handle(void) { void *w = win_open(); if (!w) return 1; win_close(w); return 0; }
int bad_socket(void) { unsigned long s = sock_open(); if (s == ~0ul) return 1; sock_close(s); return 0; }
int truth(void) { void *s; if (!sid_make(&s)) return 1; sid_free(s); return 0; }
void l1(void) { win_open(); } // expect: win-close-leak
void l2(void) { if (slot_take() < 0) return; } // expect: slot-give-leak
void l3(void) { struct channel *c; if (channel_open(&c) != 0) return; } // expect: channel-close-leak
