#pragma once

__BEGIN_DECLS

#define HUGE_VAL __builtin_huge_val()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")
#define M_E 2.718281828459045235
#define M_PI 3.141592653589793238
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define signbit(x) __builtin_signbit(x)

double acos(double);
double asin(double);
double atan(double);
double cbrt(double);
double ceil(double);
double cos(double);
double cosh(double);
double exp(double);
double exp2(double);
double fabs(double);
double floor(double);
double log(double);
double log10(double);
double log2(double);
double rint(double);
double round(double);
double sin(double);
double sinh(double);
double sqrt(double);
double tan(double);
double tanh(double);
double trunc(double);
double atan2(double, double);
double copysign(double, double);
double fmax(double, double);
double fmin(double, double);
double fmod(double, double);
double hypot(double, double);
double pow(double, double);
float ceilf(float);
float cosf(float);
float expf(float);
float fabsf(float);
float floorf(float);
float logf(float);
float roundf(float);
float sinf(float);
float sqrtf(float);
float powf(float, float);
long double fabsl(long double);
long double sqrtl(long double);
double frexp(double, int *);
double ldexp(double, int);
double modf(double, double *);
long lround(double);

__END_DECLS
