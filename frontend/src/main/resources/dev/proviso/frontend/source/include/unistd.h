#pragma once
#include <sys/types.h>

__BEGIN_DECLS

extern char *optarg;
extern int optind, opterr, optopt;

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _SC_PAGESIZE 30
#define _SC_NPROCESSORS_ONLN 84

ssize_t read(int, void *, size_t);
ssize_t write(int, const void *, size_t);
ssize_t pread(int, void *, size_t, off_t);
ssize_t pwrite(int, const void *, size_t, off_t);
off_t lseek(int, off_t, int);
int close(int);
int dup(int);
int dup2(int, int);
int pipe(int[2]);
int fsync(int);
int ftruncate(int, off_t);
int isatty(int);

int access(const char *, int);
int chdir(const char *);
int chown(const char *, uid_t, gid_t);
int fchown(int, uid_t, gid_t);
char *getcwd(char *, size_t);
int link(const char *, const char *);
ssize_t readlink(const char *, char *, size_t);
int rmdir(const char *);
int symlink(const char *, const char *);
int unlink(const char *);

pid_t fork(void);
_Noreturn void _exit(int);
int execl(const char *, const char *, ...);
int execle(const char *, const char *, ...);
int execlp(const char *, const char *, ...);
int execv(const char *, char *const[]);
int execve(const char *, char *const[], char *const[]);
int execvp(const char *, char *const[]);
pid_t getpid(void);
pid_t getppid(void);
pid_t setsid(void);
uid_t getuid(void);
uid_t geteuid(void);
gid_t getgid(void);
int setuid(uid_t);
int setgid(gid_t);
char *getlogin(void);
int gethostname(char *, size_t);
int getopt(int, char *const[], const char *);
unsigned alarm(unsigned);
unsigned sleep(unsigned);
int usleep(useconds_t);
long sysconf(int);

__END_DECLS
