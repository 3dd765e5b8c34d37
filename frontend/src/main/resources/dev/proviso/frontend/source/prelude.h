/* Read before every unit, after the compiler's own macros. It spells what CDT's parser lacks in terms that it has. */

/* Library functions stay plain calls, which rules can match: no macros, inline copies or fortified wrappers. */
#pragma proviso_hide_from_system("_FORTIFY_SOURCE")
#pragma proviso_hide_from_system("__OPTIMIZE__")
#pragma proviso_keep_functions("isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace")
#pragma proviso_keep_functions("isupper isxdigit tolower toupper getc getchar putc putchar feof ferror clearerr")
#define __NO_CTYPE 1
#define __NO_INLINE__ 1

/* Code that was tuned for Clang's analyzer hides its hints behind this. */
#define __clang_analyzer__ 1

/* The same input gives the same output on any day. */
#define __DATE__ "Jan  1 2000"
#define __TIME__ "00:00:00"
#define __TIMESTAMP__ "Sat Jan  1 00:00:00 2000"
#define __BASE_FILE__ __FILE__

/* Questions to the compiler. Any attribute parses; of the builtins, only those below are promised. */
#define __has_attribute(...) 1
#define __has_cpp_attribute(...) 201907L
#define __has_c_attribute(...) 0
#define __has_builtin(name) (__proviso_has##name + 0)
#define __proviso_has__builtin_add_overflow 1
#define __proviso_has__builtin_addressof 1
#define __proviso_has__builtin_alloca 1
#define __proviso_has__builtin_bswap16 1
#define __proviso_has__builtin_bswap32 1
#define __proviso_has__builtin_bswap64 1
#define __proviso_has__builtin_constant_p 1
#define __proviso_has__builtin_expect 1
#define __proviso_has__builtin_is_constant_evaluated 1
#define __proviso_has__builtin_launder 1
#define __proviso_has__builtin_mul_overflow 1
#define __proviso_has__builtin_offsetof 1
#define __proviso_has__builtin_sub_overflow 1
#define __proviso_has__builtin_trap 1
#define __proviso_has__builtin_types_compatible_p 1
#define __proviso_has__builtin_unreachable 1
#define __proviso_has__has_unique_object_representations 1
#define __proviso_has__integer_pack 1
#define __proviso_has__is_aggregate 1
#define __proviso_has__is_same 1
#ifdef __clang__
#define __has_feature(name) 0
#define __has_extension(name) 0
#define __has_warning(name) 0
#define __has_declspec_attribute(name) 0
#define __is_identifier(name) 1
#define __building_module(name) 0
#define _Nonnull
#define _Nullable
#define _Null_unspecified
#undef __BLOCKS__
#endif

#define __extension__
#define __complex__ _Complex
#define __real__ (double)
#define __imag__ (double)
#define _Noreturn __attribute__((__noreturn__))
#define _Atomic(...) __typeof__(__VA_ARGS__)

#define __builtin_va_list __proviso_va_list
typedef struct __proviso_va_slot *__proviso_va_list;
void *__proviso_va_arg(__proviso_va_list, __SIZE_TYPE__);
#define __builtin_va_arg(list, ...) (*(__typeof__(__VA_ARGS__) *)__proviso_va_arg(list, sizeof(__VA_ARGS__)))
#define __builtin_offsetof(type, ...) ((__SIZE_TYPE__)&((type *)0)->__VA_ARGS__)
#define __builtin_bit_cast(type, ...) (*(type *)&(__VA_ARGS__))
#define __builtin_types_compatible_p(a, b) __builtin_types_compatible_p(sizeof(a), sizeof(b))

#ifdef __SIZEOF_INT128__
typedef __int128 __int128_t;
typedef unsigned __int128 __uint128_t;
#endif

/* Where the compiler lacks these types, the C library declares them itself. */
#if !defined __clang__ && __GNUC__ >= 7 && (!defined __cplusplus || __GNUC__ >= 13)
#define _Float32 float
#define _Float32x double
#define _Float64 double
#define _Float64x long double
#define _Float128 __float128
#endif
#define _Float16 float
#define _BitInt(...) int __attribute__((proviso_bits(__VA_ARGS__)))
typedef float __bf16;
typedef long double __float80;

#ifdef __cplusplus

#define __null 0L
#define __thread thread_local
#define _Static_assert static_assert
#define __builtin_is_constant_evaluated() false
void __builtin_va_start(__proviso_va_list, ...);
void __builtin_va_end(__proviso_va_list);
void __builtin_va_copy(__proviso_va_list, __proviso_va_list);
template <typename T> constexpr T *__builtin_addressof(T &object) { return &object; }
template <typename T> constexpr T *__builtin_launder(T *pointer) { return pointer; }

#if __cplusplus > 201703L
/* The library also has a way without each of these, and that is the one that CDT can follow. */
#pragma proviso_hide_from_system("__cpp_concepts")
#pragma proviso_hide_from_system("__cpp_conditional_explicit")
#pragma proviso_hide_from_system("__cpp_consteval")
#pragma proviso_hide_from_system("__cpp_constexpr_dynamic_alloc")
#pragma proviso_hide_from_system("__cpp_if_consteval")
#pragma proviso_hide_from_system("__cpp_impl_three_way_comparison")
extern const bool __proviso_unknown_truth;
#define consteval constexpr
#define constinit
#endif

#else

#define __thread
#define _Thread_local
typedef int __auto_type;
#define __typeof_unqual__(...) __typeof__(__VA_ARGS__) __attribute__((proviso_unqualified))

#if __STDC_VERSION__ > 201710L
#define alignas _Alignas
#define alignof _Alignof
#define bool _Bool
#define constexpr const
#define false 0
#define nullptr ((void *)0)
#define static_assert _Static_assert
#define thread_local
#define true 1
#define typeof_unqual __typeof_unqual__
#endif

#endif
