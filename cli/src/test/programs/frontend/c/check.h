/* CHECK is silent only where the analysis knows that the condition holds; DONE shows that a path got that far. */
#ifdef __cplusplus
extern "C"
#endif
void clang_analyzer_warnIfReached(void);
#define CHECK(...) do { if (!(__VA_ARGS__)) clang_analyzer_warnIfReached(); } while (0)
#define DONE() clang_analyzer_warnIfReached()
