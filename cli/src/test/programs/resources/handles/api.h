#include <stdlib.h>
typedef struct Db { int busy; } Db;
Db *db_open(const char *), *db_borrow(void), *db_own(void);
int db_connect(const char *, Db **), db_try_close(Db *), db_exec(Db *, const char *);
void db_close(Db *), db_give_back(Db *), undescribed(Db *), undescribed_read(const Db *);
int channel_open(void), channel_pair(int ends[2]), channel_send(int);
void channel_close(int), undescribed_id(int);
typedef struct { unsigned state[4]; } Hash;
void hash_init(Hash *), hash_free(Hash *), hash_update(Hash *), hash_reset(Hash *);
int hash_final(Hash *);
typedef struct { int word; } Lock;
int lock_try(Lock *);
void lock_drop(Lock *);
