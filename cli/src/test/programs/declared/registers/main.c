#include <stdint.h>
#include <string.h>
#define __IO volatile
typedef struct { __IO uint32_t SR, DR, BRR; } USART_TypeDef;
typedef union { struct { uint32_t ready : 1, length : 7; }; uint32_t word; } Status;
#define USART1 ((USART_TypeDef *)(0x40000000UL + 0x11000UL))
#define STATUS (*(volatile Status *)0x40020000)
#define ADC_DATA (*(volatile uint16_t *)0x40012440)
#define PWM_DUTY (*(volatile uint32_t *)0x40013000)
extern volatile uint8_t rx_len;
static uint8_t buf[32], out[32];
static uint8_t get(USART_TypeDef *u) { while (!(u->SR & 32)) ; return u->DR; }
void frame(void) { uint8_t n = get(USART1);
  for (int i = 0; i < n; i++) buf[i] = get(USART1); } // expect: out-of-bounds
void frame_ok(void) { uint8_t n = get(USART1); if (n > 32) return; for (int i = 0; i < n; i++) buf[i] = get(USART1); }
void copy(void) { memcpy(out, buf, STATUS.length); } // expect: out-of-bounds
void copy_ok(void) { buf[STATUS.ready] = 0; buf[USART1->DR & 31] = 0; buf[USART1->SR] = 0; }
int adc(void) { return 1000 / ADC_DATA; } // expect: division-by-zero
void duty(void) { PWM_DUTY = ADC_DATA; } // expect: raw-duty
void duty_ok(void) { uint16_t v = ADC_DATA; if (v <= 100) PWM_DUTY = v; PWM_DUTY = 5; }
void baud(USART_TypeDef *u) { u->BRR |= u->DR; } // expect: raw-duty
void twice(void) { if (rx_len < 32) buf[rx_len] = 0; } // expect: out-of-bounds
