typedef struct uart { unsigned count; int (*ask)(int question); int lock; } uart_t;
#define PEEK(address) (*(volatile unsigned *)(address))
#define SEND(v) bus_put(v, 0)
void bus_put(unsigned value, int flags);
void nap_ms(int time);
int divider;
int use(uart_t *uart) { return uart->count + uart->ask(divider); }
void timer_irq(void) {}
