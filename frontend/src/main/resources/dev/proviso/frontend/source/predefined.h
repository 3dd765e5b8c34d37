/* GCC's macros for Linux, for a machine with no compiler. The dialect and the sizes of types are defined before this file. */
#define __GNUC__ 12
#define __GNUC_MINOR__ 2
#define __GNUC_PATCHLEVEL__ 0
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __ELF__ 1
#define __linux__ 1
#define __unix__ 1
#define __CHAR_BIT__ 8
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#define __SIZEOF_SIZE_T__ __SIZEOF_POINTER__
#define __WCHAR_TYPE__ int
#define __ATOMIC_RELAXED 0
#define __ATOMIC_ACQUIRE 2
#define __ATOMIC_RELEASE 3
#define __ATOMIC_ACQ_REL 4
#define __ATOMIC_SEQ_CST 5
#define __INT_MAX__ 0x7fffffff
#define __LONG_LONG_MAX__ 0x7fffffffffffffffLL

#if __SIZEOF_POINTER__ == 8
#define __LP64__ 1
#define __SIZEOF_INT128__ 16
#define __SIZE_TYPE__ unsigned long
#define __PTRDIFF_TYPE__ long
#define __INT64_TYPE__ long
#define __INT64_C(n) n##L
#define __UINT64_C(n) n##UL
#define __LONG_MAX__ 0x7fffffffffffffffL
#define __SIZE_MAX__ 0xffffffffffffffffUL
#else
#define __ILP32__ 1
#define __SIZE_TYPE__ unsigned
#define __PTRDIFF_TYPE__ int
#define __INT64_TYPE__ long long
#define __INT64_C(n) n##LL
#define __UINT64_C(n) n##ULL
#define __LONG_MAX__ 0x7fffffffL
#define __SIZE_MAX__ 0xffffffffU
#endif

#ifdef __cplusplus
#define __BEGIN_DECLS extern "C" {
#define __END_DECLS }
#else
#define __BEGIN_DECLS
#define __END_DECLS
#endif
