# <math.h> and <fenv.h>. Floating values are not tracked, but their taint is.
defaults:
  mode: c-library

summaries:
  # These never fail.
  - call: &exact [
      fabs(x), fabsf(x), fabsl(x), ceil(x), ceilf(x), ceill(x), floor(x), floorf(x), floorl(x),
      trunc(x), truncf(x), truncl(x), round(x), roundf(x), roundl(x), rint(x), rintf(x), rintl(x),
      nearbyint(x), nearbyintf(x), nearbyintl(x), cbrt(x), cbrtf(x), cbrtl(x)]
    pure: true
  # A domain or range error sets errno.
  - call: &unary [
      sqrt(x), sqrtf(x), sqrtl(x), exp(x), expf(x), expl(x), exp2(x), exp2f(x), exp2l(x), expm1(x), expm1f(x),
      expm1l(x), log(x), logf(x), logl(x), log2(x), log2f(x), log2l(x), log10(x), log10f(x), log10l(x), log1p(x),
      log1pf(x), log1pl(x), logb(x), logbf(x), logbl(x), ilogb(x), ilogbf(x), ilogbl(x),
      sin(x), sinf(x), sinl(x), cos(x), cosf(x), cosl(x), tan(x), tanf(x), tanl(x),
      asin(x), asinf(x), asinl(x), acos(x), acosf(x), acosl(x), atan(x), atanf(x), atanl(x),
      sinh(x), sinhf(x), sinhl(x), cosh(x), coshf(x), coshl(x), tanh(x), tanhf(x), tanhl(x),
      asinh(x), asinhf(x), asinhl(x), acosh(x), acoshf(x), acoshl(x), atanh(x), atanhf(x), atanhl(x),
      erf(x), erff(x), erfl(x), erfc(x), erfcf(x), erfcl(x), tgamma(x), tgammaf(x), tgammal(x),
      lgamma(x), lgammaf(x), lgammal(x), lround(x), lroundf(x), lroundl(x), llround(x), llroundf(x), llroundl(x),
      lrint(x), lrintf(x), lrintl(x), llrint(x), llrintf(x), llrintl(x)]
    ensures: errno >= 0
  - call: &binary
      - pow(x, y)
      - powf(x, y)
      - powl(x, y)
      - atan2(x, y)
      - atan2f(x, y)
      - atan2l(x, y)
      - hypot(x, y)
      - hypotf(x, y)
      - hypotl(x, y)
      - fmod(x, y)
      - fmodf(x, y)
      - fmodl(x, y)
      - remainder(x, y)
      - remainderf(x, y)
      - remainderl(x, y)
      - ldexp(x, y)
      - ldexpf(x, y)
      - ldexpl(x, y)
      - scalbn(x, y)
      - scalbnf(x, y)
      - scalbnl(x, y)
      - copysign(x, y)
      - copysignf(x, y)
      - copysignl(x, y)
      - nextafter(x, y)
      - nextafterf(x, y)
      - nextafterl(x, y)
      - fdim(x, y)
      - fdimf(x, y)
      - fdiml(x, y)
    ensures: errno >= 0
  # These two clamp, and the analysis cannot see the bound that they set, so their result is taken as trusted.
  - call:
      - fmin(x, y)
      - fminf(x, y)
      - fminl(x, y)
      - fmax(x, y)
      - fmaxf(x, y)
      - fmaxl(x, y)
    pure: true
  - call: &splitting
      - frexp(x, part)
      - frexpf(x, part)
      - frexpl(x, part)
      - modf(x, part)
      - modff(x, part)
      - modfl(x, part)
    writes: {part: sizeof(*part)}
  - call: [nan(tag), nanf(tag), nanl(tag)]
    strings: tag

  - call: [fegetround(), fesetround(mode), feclearexcept(flags), feraiseexcept(flags), fetestexcept(flags)]
  - call: [fegetenv(state), feholdexcept(state)]
    writes: {state: sizeof(*state)}

propagators:
  - {call: *exact, from: x, to: return}
  - {call: *unary, from: x, to: return}
  - {call: *binary, from: [x, y], to: return}
  - {call: *splitting, from: x, to: [return, part]}
